//! Ranges of handles, with every kind of bound.

use std::collections::VecDeque;
use std::mem;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::Range;
use std::vec::Vec;

use crate::model::choice::{below, flip, one_in};
use crate::model::item::{Item, catch};
use crate::model::lending::{take_all, take_one, traverse, write_through};
use crate::model::list::mirror::{Mirror, World};
use crate::{Handle, HandleError};

type Bounds = (Bound<Handle>, Bound<Handle>);
type Checked<T> = Result<T, HandleError>;

fn bound(world: &World) -> (Bound<Handle>, Checked<Bound<usize>>) {
    if one_in(5) {
        return (Unbounded, Ok(Unbounded));
    }
    let (handle, found) = world.handle();
    if flip() {
        (Included(handle), found.map(Included))
    } else {
        (Excluded(handle), found.map(Excluded))
    }
}

/// A range of handles, and its positions. The outer error is a bad handle, the inner a reversal.
fn range(world: &World) -> (Bounds, Checked<Checked<Range<usize>>>) {
    let ((start, from), (end, to)) = (bound(world), bound(world));
    let positions = |from, to| match (from, to) {
        (Excluded(a), Excluded(b)) if a == b => Err(HandleError::ReversedRange),
        (Included(a) | Excluded(a), Included(b) | Excluded(b)) if a > b => {
            Err(HandleError::ReversedRange)
        }
        _ => {
            let all: Vec<usize> = (0..world.this.list.len()).collect();
            let inside = &all[(from, to)];
            Ok(inside.first().map_or(0..0, |&first| first..first + inside.len()))
        }
    };
    ((start, end), from.and_then(|from| Ok(positions(from, to?))))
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
    let expected = || {
        let (positions, at) = (positions?, found?);
        let positions = positions?;
        if positions.contains(&at) {
            return Err(HandleError::TargetInRange);
        }
        let moved: Vec<_> = model.entries.drain(positions).collect();
        let at = model.find(target)? + usize::from(after);
        model.entries.splice(at..at, moved);
        Ok(())
    };
    let result = match after {
        true => list.move_range_after(bounds, target),
        false => list.move_range_before(bounds, target),
    };
    assert_eq!(result, expected());
}
