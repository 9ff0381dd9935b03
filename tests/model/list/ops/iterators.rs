//! Iterators over the whole list, from both ends in every order.

use std::collections::VecDeque;
use std::mem;
use std::vec::Vec;

use crate::Bookmark;
use crate::model::choice::{below, flip};
use crate::model::item::{Entry, Item, hazard};
use crate::model::lending::{seen, take, traverse, write_through};
use crate::model::lineage::Lineage;
use crate::model::list::mirror::{Mirror, World};
use crate::model::unordered::assert_yields;

pub fn borrow(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let (data, entries) = (model.data(), model.entries.clone());
    match below(5) {
        0 => drop(traverse(list.iter(), data, |item| item.data())),
        1 => write_through(traverse(list.iter_mut(), data, |item| item.data())),
        2 => drop(traverse(list.handles(), entries.iter().map(|e| e.handle), |h| Some(*h))),
        3 => drop(traverse(list.entries(), entries, |(handle, item)| Entry::of(*handle, item))),
        _ => {
            let lent =
                traverse(list.entries_mut(), entries, |(handle, item)| Entry::of(*handle, item));
            write_through(lent.into_iter().map(|(_, item)| item).collect());
        }
    }
}

/// Takes some values from an `IntoIter`, and drops it with the rest.
pub fn consume(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let mut expected = VecDeque::from(model.remove_all(..));
    let mut values = mem::take(list).into_iter();
    model.lineage = Lineage::new(list.arena.identity());
    let count = below(expected.len() + 2);
    take(&mut values, &mut expected, count, Item::data);
    assert_eq!(values.len(), expected.len());
}

pub fn entries_unordered(world: &mut World) {
    let Mirror { list, model } = &world.this;
    assert_yields(list.entries_unordered(), model.entries.iter().copied());
}

pub fn ring(world: &mut World) {
    let (start, found) = world.handle();
    let ring = world.this.list.ring(start);
    assert_eq!(ring.as_ref().err(), found.as_ref().err());
    let (Ok(ring), Ok(at)) = (ring, found) else { return };
    let mut lap = world.this.model.data();
    lap.rotate_left(at);
    assert_eq!(ring.len(), lap.len());
    traverse(ring, lap, |item| item.data());
}

pub fn bookmark(world: &mut World) {
    let Mirror { list, model } = &world.this;
    let (mut bookmark, next) = match flip().then(|| world.handle()) {
        Some((handle, found)) => (Bookmark::after(handle), found.map(|at| at + 1)),
        None => (Bookmark::new(), Ok(0)),
    };
    for step in 0..list.len() + 2 {
        let expected = next.map(|next| model.data_at(Some(next + step)));
        assert_eq!(bookmark.advance(list).map(seen), expected);
    }
}

pub fn extract_if(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let (mut tested, mut picked) = (Vec::new(), Vec::new());
    let limit = below(list.len() + 2);
    let pick = |item: &mut Item| {
        hazard();
        let pick = flip();
        tested.push((item.data(), pick));
        pick
    };
    list.extract_if(pick).take(limit).for_each(|item| picked.push(item.into_data()));

    assert!(tested.iter().map(|(data, _)| data).eq(&model.data()[..tested.len()]));
    assert!(tested.iter().filter(|(_, pick)| *pick).map(|(data, _)| data).eq(&picked));
    assert!(picked.len() == limit || tested.len() == model.entries.len());
    let mut verdicts = tested.iter();
    model.entries.retain(|_| verdicts.next().is_none_or(|(_, pick)| !pick));
}
