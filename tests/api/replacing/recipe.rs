fn replace_all<T: PartialEq + Clone>(list: &mut LinkedList<T>, old: &[T], new: &[T]) {
    let mut next = list.front_handle();
    while let Some(run) = next.and_then(|start| list.find_sequence_in(start.., old).unwrap()) {
        next = list.next_handle(*run.end());
        for value in new {
            list.insert_before(*run.start(), value.clone()).unwrap();
        }
        list.drain(run).unwrap();
    }
}
