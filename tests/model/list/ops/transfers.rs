//! Moving and copying elements between lists and other collections.

use std::collections::{LinkedList as StdList, VecDeque};
use std::mem;
use std::vec::Vec;

use crate::LinkedList;
use crate::model::choice::{below, flip};
use crate::model::item::{Data, Entry, Fault, Item, batch, catch, unreliable};
use crate::model::lineage::Lineage;
use crate::model::list::mirror::{Mirror, World};

/// Puts a list with handles of its own in place of the mirror's, which is empty.
fn install(mirror: &mut Mirror, list: LinkedList<Item>, expected: &[Data]) {
    assert!(mirror.list.is_empty() && list.arena.identity() != mirror.model.lineage.own);
    mirror.model.lineage = Lineage::new(list.arena.identity());
    mirror.model.entries = expected.iter().copied().map(Entry::arrived).collect();
    mirror.list = list;
}

pub fn extend(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let values = batch();
    model.insert_all(list.len(), &values);
    if flip() { list.extend(unreliable(&values)) } else { *list += unreliable(&values) }
}

pub fn append(world: &mut World) {
    let World { this, other, .. } = world;
    let moved = other.model.remove_all(..);
    if flip() {
        this.model.insert_all(this.list.len(), &moved);
        this.list.append(&mut other.list);
    } else {
        this.model.insert_all(0, &moved);
        this.list.prepend(&mut other.list);
    }
}

pub fn split_off(world: &mut World) {
    let World { this, other, .. } = world;
    let at = below(this.list.len() + 1);
    let tail = this.list.split_off(at);
    let moved = this.model.remove_all(at..);
    this.model.insert_all(at, &other.model.remove_all(..));
    this.list.append(&mut other.list);
    install(other, tail, &moved);
}

/// The lists need not be sorted for the result to be that of the textbook merge.
pub fn merge(world: &mut World) {
    let World { this, other, .. } = world;
    let mut ours = mem::take(&mut this.model.entries).into_iter().peekable();
    for theirs in other.model.remove_all(..) {
        while let Some(entry) = ours.next_if(|entry| entry.data.rank <= theirs.rank) {
            this.model.entries.push(entry);
        }
        this.model.entries.push(Entry::arrived(theirs));
    }
    this.model.entries.extend(ours);
    if flip() {
        this.list.merge(&mut other.list)
    } else {
        this.list.merge_by(&mut other.list, Item::cmp)
    }
}

pub fn concatenate(world: &mut World) {
    let both = &world.this.list + &world.other.list;
    both.arena.assert_invariants();
    let expected = [world.this.model.data(), world.other.model.data()].concat();
    assert!(both.iter().map(Item::data).eq(expected));
    assert!(both.arena.identity() != world.this.list.arena.identity());
}

pub fn interleave(world: &mut World) {
    let World { this, other, .. } = world;
    let parts = [this.model.remove_all(..), batch(), other.model.remove_all(..)];
    let longest = parts.iter().map(Vec::len).max().unwrap();
    let round = |n| parts.iter().filter_map(move |part| part.get(n).copied());
    let expected: Vec<_> = (0..longest).flat_map(round).collect();
    let sources: [&mut dyn Iterator<Item = Item>; 3] = [
        &mut this.list.drain(..).unwrap(),
        &mut unreliable(&parts[1]),
        &mut other.list.drain(..).unwrap(),
    ];
    let list = LinkedList::interleave(sources);
    assert!(list.iter().map(Item::data).eq(expected));
}

pub fn convert(world: &mut World) {
    let this = &mut world.this;
    let list = mem::take(&mut this.list);
    let converted = match below(4) {
        0 => Vec::from(list).into(),
        1 => VecDeque::from(list).into(),
        2 => StdList::from(list).into(),
        _ => LinkedList::new() + list,
    };
    let expected = this.model.data();
    install(this, converted, &expected);
}

/// The copy takes the list's place, so the check proves that it answers to the same handles.
pub fn copy(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let copy = match flip() {
        #[cfg(feature = "keep-handles")]
        true => crate::model::saving::reloaded(list),
        _ => list.clone(),
    };
    model.lineage = model.lineage.copied(copy.arena.identity());
    drop(mem::replace(list, copy));
}

/// From here the lists are twins, and each must refuse the handles that the other has since issued.
pub fn clone_from(world: &mut World) {
    let World { this, other, before } = world;
    // Only a panic in `Clone` stops the copy.
    if catch(|| this.list.clone_from(&other.list)) != Err(Fault::Other) {
        this.model = other.model.clone();
        this.model.lineage = other.model.lineage.copied(this.list.arena.identity());
        before[0] = before[1].clone();
    }
}
