// From docs/guide.md:
fn replace_all<T: PartialEq + Clone>(list: &mut LinkedList<T>, range: impl RangeBounds<Handle>, old: &[T], new: &[T]) {
    let runs: Vec<_> = list.matches_in(range, old).unwrap().collect();
    for run in runs {
        for value in new {
            list.insert_before(*run.start(), value.clone()).unwrap();
        }
        list.drain(run).unwrap();
    }
}
// End of the copy.
