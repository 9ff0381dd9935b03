//! A tour of the list: `cargo run --example tour`.

use sentinel_list::{HandleError, LinkedList};

fn main() -> Result<(), HandleError> {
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
    Ok(())
}
