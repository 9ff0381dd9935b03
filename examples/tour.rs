//! A tour of the four types: `cargo run --example tour`.

use sentinel_list::{HandleError, LinkedList, Pool, RankedList, WeightedList};

fn main() -> Result<(), HandleError> {
    let playlist = one_list()?;
    many_lists()?;
    let playlist = positions(playlist)?;
    offsets(playlist)
}

fn one_list() -> Result<LinkedList<&'static str>, HandleError> {
    println!("LinkedList: one sequence, edited at handles");
    let mut playlist = LinkedList::new();
    let intro = playlist.push_back("intro");
    let verse = playlist.push_back("verse");
    let chorus = playlist.push_back("chorus");
    println!("push three, keep their handles  {playlist}");

    playlist.move_to_front(chorus)?;
    println!("move chorus to the front        {playlist}");

    playlist.insert_after(verse, "outro")?;
    println!("insert outro after verse        {playlist}");

    let mut cursor = playlist.cursor_mut(verse)?;
    cursor.insert_after("bridge");
    println!("cursor on verse: insert bridge  {}", cursor.as_list());

    cursor.move_prev();
    cursor.remove_current();
    println!("step back and remove intro      {}", cursor.as_list());

    let backward: LinkedList<_> = playlist.iter().rev().copied().collect();
    println!("read it with .rev()             {backward}");

    // The new element takes the slot that intro left, and still the old handle is refused.
    playlist.push_back("encore");
    if let Err(error) = playlist.move_to_front(intro) {
        println!("push encore, try to move intro  {error}");
    }
    println!("the refusal changed nothing     {playlist}");
    Ok(playlist)
}

fn many_lists() -> Result<(), HandleError> {
    println!("\nPool: many lists that share their handles");
    let mut tasks = Pool::new();
    let (waiting, ready) = (tasks.new_list(), tasks.new_list());
    let [_, build, _] = ["fetch", "build", "test"].map(|task| tasks[waiting].push_back(task));
    println!("three wait, none is ready       {} {}", &tasks[waiting], &tasks[ready]);

    tasks.move_to_back(build, ready)?;
    println!("move build to the ready list    {} {}", &tasks[waiting], &tasks[ready]);
    println!("its handle says that it's ready {}", tasks.list_of(build) == Some(ready));

    tasks.append(ready, waiting)?;
    println!("append the rest                 {} {}", &tasks[waiting], &tasks[ready]);
    Ok(())
}

fn positions(playlist: LinkedList<&str>) -> Result<LinkedList<&str>, HandleError> {
    println!("\nRankedList: handles and fast positions");
    let mut playlist = RankedList::from(playlist);
    println!("what is at 2?                   {}", playlist[2]);

    let solo = playlist.insert_at(1, "solo");
    println!("insert solo at 1                {playlist}");

    playlist.move_to_index(solo, 4)?;
    println!("move it to 4                    {playlist}");
    println!("where is it now?                {:?}", playlist.index_of(solo));

    playlist.remove(solo);
    let playlist = playlist.into_list();
    println!("remove it, and drop the index   {playlist}");
    Ok(playlist)
}

fn offsets(playlist: LinkedList<&str>) -> Result<(), HandleError> {
    println!("\nWeightedList: handles and fast offsets");
    let mut playlist = WeightedList::from_list(playlist, |_| 30);
    println!("each part lasts 30 seconds      {} in all", playlist.total_weight());

    let Some((part, seconds)) = playlist.at_offset(70) else { unreachable!("it lasts longer") };
    println!("what plays at 70?               {}, {seconds} seconds in", playlist[part]);

    let solo = playlist.insert_before(part, "solo", 15)?;
    println!("insert a solo of 15 before it   {playlist:?}");

    playlist.set_weight(solo, 45)?;
    println!("make that 45: when is bridge?   {:?}", playlist.offset_of(part));

    playlist.remove(solo);
    println!("remove it, and drop the weights {}", playlist.into_list());
    Ok(())
}
