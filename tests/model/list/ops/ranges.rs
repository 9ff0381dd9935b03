//! Ranges of handles, with every kind of bound.

use std::collections::VecDeque;
use std::mem;
use std::ops::Bound::Unbounded;
use std::ops::Range;

use crate::model::bounds::{self, Bounds, Checked};
use crate::model::choice::{below, flip};
use crate::model::item::{Entry, Item, catch};
use crate::model::lending::{take_all, take_one, traverse, write_through};
use crate::model::list::mirror::{Mirror, World};

fn range(world: &World) -> (Bounds, Checked<Checked<Range<usize>>>) {
    bounds::range(world.this.list.len(), || world.handle())
}

pub fn read(world: &mut World) {
    let (bounds, positions) = range(world);
    let Mirror { list, model } = &mut world.this;
    let expected = positions.and_then(|inner| inner).map(|at| model.data()[at].to_vec());
    assert_eq!(list.range(bounds).err().as_ref(), expected.as_ref().err());
    assert_eq!(list.range_mut(bounds).err().as_ref(), expected.as_ref().err());
    let Ok(expected) = expected else { return };
    // Skipping is the same for every kind of bound, so an exhaustive run tries it on one.
    if bounds.0 == Unbounded && flip() {
        write_through(traverse(list.range_mut(bounds).unwrap(), expected, |item| item.data()));
    } else if bounds.1 == Unbounded && flip() {
        traverse(list.range(bounds).unwrap(), expected, |item| item.data());
    } else if flip() {
        write_through(take_all(list.range_mut(bounds).unwrap(), expected, |item| item.data()));
    } else {
        take_all(list.range(bounds).unwrap(), expected, |item| item.data());
    }
}

pub fn read_entries(world: &mut World) {
    let (bounds, positions) = range(world);
    let Mirror { list, model } = &world.this;
    let expected = positions.and_then(|inner| inner).map(|at| model.entries[at].to_vec());
    let entries = list.range_entries(bounds);
    assert_eq!(entries.as_ref().err(), expected.as_ref().err());
    let (Ok(entries), Ok(expected)) = (entries, expected) else { return };
    let view = |(handle, item): &(_, &Item)| Entry::of(*handle, item);
    drop(match bounds.1 {
        Unbounded => traverse(entries, expected, view),
        _ => take_all(entries, expected, view),
    });
}

pub fn drain(world: &mut World) {
    let (bounds, positions) = range(world);
    let Mirror { list, model } = &mut world.this;
    let drain = match bounds {
        (Unbounded, Unbounded) if flip() => Ok(list.drain_all()),
        _ => list.drain(bounds),
    };
    let positions = positions.and_then(|inner| inner);
    assert_eq!(drain.as_ref().err(), positions.as_ref().err());
    let (Ok(mut drain), Ok(positions)) = (drain, positions) else { return };

    let mut rest: VecDeque<_> = model.entries.drain(positions.clone()).collect();
    for _ in 0..below(rest.len() + 2) {
        let (item, entry) = take_one(&mut drain, &mut rest, flip());
        assert_eq!(item.map(Item::into_data), entry.map(|entry| entry.data));
    }
    if flip() {
        // A drain owns no memory, so this leaks nothing. What it has not yielded stays in the list.
        mem::forget(drain);
        model.entries.splice(positions.start..positions.start, rest);
    } else {
        // Even a panicking destructor leaves none of the range behind.
        let _ = catch(|| drop(drain));
    }
}

pub fn relocate(world: &mut World) {
    let ((bounds, positions), (target, found)) = (range(world), world.handle());
    let Mirror { list, model } = &mut world.this;
    let after = flip();
    let result = match after {
        true => list.move_range_after(bounds, target),
        false => list.move_range_before(bounds, target),
    };
    assert_eq!(result, bounds::move_range(&mut model.entries, positions, found, after));
}
