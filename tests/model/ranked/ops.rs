//! Every operation, applied to a ranked list and to its model.

use std::collections::VecDeque;
use std::mem;
use std::ops::Range;
use std::vec::Vec;

use super::mirror::World;
use crate::model::choice::{below, extra, flip, one_in};
use crate::model::indexed::{keep_most, range_ops, risky_rank};
use crate::model::item::{
    Data, Entry, Item, batch, catch, hazard, items, unreliable, with_own_handle,
};
use crate::model::lending::{assert_indexes, seen, take, traverse, write_through};
use crate::model::lineage::Lineage;
use crate::ranked::Drain;
use crate::{Handle, RankedList};

fn entry(data: Data, handle: Handle) -> Entry {
    Entry { data, handle: Some(handle) }
}

pub fn extend(World { list, entries, .. }: &mut World) {
    let values = batch();
    match extra(2) {
        0 => list.reserve(extra(20)),
        _ => list.try_reserve(extra(20)).unwrap(),
    }
    list.extend(unreliable(&values).inspect(|item| entries.push(Entry::arrived(item.data()))));
}

pub fn insert_at(world: &mut World) {
    let (position, Some(at)) = world.position() else { return };
    let World { list, entries, .. } = world;
    let (data, len) = (Data::any(), list.len());
    let handle = match position {
        0 if flip() => list.push_front(Item::new(data)),
        _ if at == len && flip() => list.push_back(Item::new(data)),
        _ => list.insert_at(position, Item::new(data)),
    };
    entries.insert(at.min(len), entry(data, handle));
}

pub fn insert_beside(world: &mut World) {
    let ((handle, found), data, after) = (world.handle(), Data::any(), flip());
    let result = match after {
        true => world.list.insert_after(handle, Item::new(data)),
        false => world.list.insert_before(handle, Item::new(data)),
    };
    match result {
        Ok(new) => world.entries.insert(found.unwrap() + usize::from(after), entry(data, new)),
        Err(error) => assert_eq!((Err(error.reason), error.value.into_data()), (found, data)),
    }
}

pub fn push_with(World { list, entries, .. }: &mut World) {
    let (data, at_front) = (Data::any(), flip());
    let handle = with_own_handle(Item::new(data), |make| match at_front {
        true => list.push_front_with(make),
        false => list.push_back_with(make),
    });
    entries.insert(if at_front { 0 } else { entries.len() }, entry(data, handle));
}

/// In a list that is not sorted, or by comparisons that contradict each other, any place will do.
pub fn insert_sorted(World { list, entries, .. }: &mut World) {
    let (data, is_honest) = (Data::chosen(), flip());
    let handle = match is_honest {
        true => list.insert_sorted(Item::new(data)),
        false => list.insert_sorted_by(Item::new(data), |_, _| below(2).cmp(&0)),
    };
    let at = match is_honest && entries.is_sorted_by_key(|entry| entry.data.rank) {
        true => entries.partition_point(|entry| entry.data.rank <= data.rank),
        false => list.handles().position(|live| live == handle).unwrap(),
    };
    entries.insert(at, entry(data, handle));
}

pub fn remove(world: &mut World) {
    let (handle, found) = world.handle();
    let expected = found.ok().map(|at| world.entries.remove(at).data);
    assert_eq!(world.list.remove(handle).map(Item::into_data), expected);
}

/// Several removals at one position, so that nodes run short together.
pub fn remove_run(world: &mut World) {
    let (position, _) = world.position();
    let World { list, entries, .. } = world;
    for _ in 0..1 + below(3) + extra(3) * extra(6) {
        let at = usize::try_from(position).ok().or(entries.len().checked_add_signed(position));
        let expected = at.filter(|at| *at < entries.len()).map(|at| entries.remove(at).data);
        let removed = match position {
            0 => list.pop_front(),
            -1 => list.pop_back(),
            _ => list.remove_at(position),
        };
        assert_eq!(removed.map(Item::into_data), expected);
    }
}

pub fn read(world: &mut World) {
    let ((a, at_a), (b, at_b)) = (world.handle(), world.handle());
    let World { list, entries, .. } = world;
    let [data_a, data_b] = [at_a, at_b].map(|at| at.ok().map(|at| entries[at].data));
    assert_eq!((list.index_of(a), seen(list.get_mut(a))), (at_a.ok(), data_a));
    assert_eq!(list.compare_positions(a, b), at_a.and_then(|at_a| Ok(at_a.cmp(&at_b?))));
    assert_eq!(seen(list.get_short_mut(a.short())), data_a);
    assert_indexes(list, a.short(), data_a);
    let cursor = list.cursor(a).map(|cursor| (cursor.index(), cursor.handle()));
    assert_eq!(cursor, at_a.map(|at| (Some(at), Some(a))));
    let lent = list.get_disjoint_mut([a, b]).map(|[a, b]| (a.data(), b.data()));
    assert_eq!(lent, data_a.zip(data_b).filter(|_| a != b));
}

pub fn read_at(world: &mut World) {
    let (position, at) = world.position();
    let World { list, entries, .. } = world;
    let found = at.and_then(|at| entries.get(at));
    let data = found.map(|entry| entry.data);
    assert_eq!([seen(list.get_at(position)), seen(list.get_at_mut(position))], [data; 2]);
    assert_eq!(list.handle_at(position), found.and_then(|entry| entry.handle));
    let ends = [entries.first(), entries.last()].map(|end| end.map(|entry| entry.data));
    assert_eq!([seen(list.front_mut()), seen(list.back_mut())], ends);
}

pub fn move_to_index(world: &mut World) {
    let (handle, found) = world.handle();
    let World { list, entries, .. } = world;
    let index = below(entries.len() + 3).wrapping_sub(1);
    let result = match index {
        0 if flip() => list.move_to_front(handle),
        usize::MAX if flip() => list.move_to_back(handle),
        _ => list.move_to_index(handle, index),
    };
    let expected = found.map(|at| {
        let moved = entries.remove(at);
        entries.insert(index.min(entries.len()), moved);
    });
    assert_eq!(result, expected);
}

pub fn move_beside(world: &mut World) {
    let ((handle, from), (target, to), after) = (world.handle(), world.handle(), flip());
    let result = match after {
        true => world.list.move_after(handle, target),
        false => world.list.move_before(handle, target),
    };
    assert_eq!(result, from.and(to).map(drop));
    if result.is_ok() && handle != target {
        let moved = world.entries.remove(from.unwrap());
        world.entries.insert(world.find(target).unwrap() + usize::from(after), moved);
    }
}

/// Among others that are not sorted, or by comparisons that contradict each other, any place will do.
pub fn move_to_sorted(world: &mut World) {
    if extra(2) == 1 {
        sort(world);
    }
    let ((handle, found), data, is_honest) = (world.handle(), Data::chosen(), flip());
    let World { list, entries, .. } = world;
    if let Ok(at) = found {
        mem::replace(&mut list[handle], Item::new(data)).into_data();
        entries[at].data = data;
    }
    let result = match is_honest {
        true => list.move_to_sorted(handle),
        false => list.move_to_sorted_by(handle, |_, _| below(2).cmp(&0)),
    };
    let expected = found.map(|from| {
        let moved = entries.remove(from);
        let to = match is_honest && entries.is_sorted_by_key(|entry| entry.data.rank) {
            true => entries.partition_point(|entry| entry.data.rank <= data.rank),
            false => list.handles().position(|live| live == handle).unwrap(),
        };
        entries.insert(to, moved);
    });
    assert_eq!(result, expected);
}

pub fn read_range(world: &mut World) {
    let (bounds, range) = world.range();
    let expected = world.entries[range].iter().copied();
    let list = &mut world.list;
    // Every order of steps from two ends is too many for a long range.
    if extra(2) == 0 && expected.len() > 3 {
        return assert!(
            list.entries_by_index(bounds).map(|(h, item)| Entry::of(h, item)).eq(expected)
        );
    }
    if flip() {
        traverse(list.entries_by_index(bounds), expected, |(handle, item)| {
            Entry::of(*handle, item)
        });
    } else {
        let lent = list.entries_by_index_mut(bounds);
        let lent = traverse(lent, expected, |(handle, item)| Entry::of(*handle, item));
        write_through(lent.into_iter().map(|(_, item)| item).collect());
    }
}

range_ops!(RankedList, check_drain);

/// Takes a few values, and then drops the iterator or leaks it.
fn check_drain(mut drain: Drain<Item>, entries: &mut Vec<Entry>, range: Range<usize>) {
    let mut rest = VecDeque::from_iter(entries[range.clone()].iter().map(|entry| entry.data));
    let taken = take(&mut drain, &mut rest, below(3) + extra(3), Item::data);
    assert_eq!(drain.len(), rest.len());
    let taken = Vec::from_iter(taken.into_iter().map(Item::into_data));
    if flip() {
        entries.retain(|entry| !taken.contains(&entry.data));
        mem::forget(drain);
    } else {
        entries.drain(range);
    }
}

pub fn move_range(world: &mut World) {
    let (bounds, range) = world.range();
    let World { list, entries, .. } = world;
    let index = below(entries.len() + 2).wrapping_sub(1);
    list.move_range_to_index(bounds, index);
    let moved = Vec::from_iter(entries.drain(range));
    let at = index.min(entries.len());
    entries.splice(at..at, moved);
}

pub fn swap(world: &mut World) {
    let ((a, at_a), (b, at_b)) = (world.handle(), world.handle());
    let expected = at_a.and_then(|at_a| at_b.map(|at_b| world.entries.swap(at_a, at_b)));
    assert_eq!(world.list.swap(a, b), expected);
}

fn sort(World { list, entries, .. }: &mut World) {
    list.edit(|plain| plain.sort_by_key(|item| item.data().rank));
    entries.sort_by_key(|entry| entry.data.rank);
}

/// An element whose destructor panics has left the list.
pub fn retain(World { list, entries, .. }: &mut World) {
    let mut keep = keep_most();
    list.retain(|item| keep(entries, item));
}

/// A panic leaves the order as it was.
pub fn reorder(World { list, entries, .. }: &mut World) {
    // The lists of an exhaustive run start out sorted.
    list.reverse();
    entries.reverse();
    match below(4) {
        0 => return,
        1 => list.sort(),
        2 => list.sort_by(Item::cmp),
        _ => list.sort_by_key(risky_rank),
    }
    entries.sort_by_key(|entry| entry.data.rank);
}

pub fn compact(World { list, entries, lineage, .. }: &mut World) {
    let mut reports = Vec::new();
    let report = |item: &mut Item, old, new| {
        hazard();
        reports.push((Entry::of(old, item), new));
    };
    if flip() {
        list.compact();
    } else if catch(|| list.compact_with(report)).is_ok() {
        assert_eq!(reports, Vec::from_iter(entries.iter().copied().zip(list.handles())));
    }
    assert_eq!(list.capacity(), entries.len());
    *lineage = Lineage::new(list.arena.identity());
    entries.iter_mut().for_each(|entry| entry.handle = None);
}

pub fn into_vec(World { list, entries, .. }: &mut World) {
    let values = Vec::from(list.clone());
    assert!(values.iter().map(Item::data).eq(entries.iter().map(|entry| entry.data)));
}

pub fn search(world: &mut World) {
    sort(world);
    let World { list, entries, .. } = world;
    let sought = Data::chosen();
    let less = entries.partition_point(|entry| entry.data.rank < sought.rank);
    assert_eq!(list.partition_point(|item| item.data().rank < sought.rank), less);
    let first = entries.get(less).filter(|entry| entry.data.rank == sought.rank);
    assert_eq!(list.binary_search(&Item::new(sought)), first.and_then(|entry| entry.handle));
}

pub fn iterate(World { list, entries, .. }: &mut World) {
    // Every order of steps from two ends is too many for a long list.
    if extra(2) == 0 && entries.len() > 6 {
        return assert!(list.iter().rev().map(Item::data).eq(entries.iter().rev().map(|e| e.data)));
    }
    let data = entries.iter().map(|entry| entry.data);
    match flip() {
        true => drop(traverse(list.iter(), data, |item| item.data())),
        false => write_through(traverse(list.iter_mut(), data, |item| item.data())),
    }
}

pub fn edit(World { list, entries, lineage, .. }: &mut World) {
    if one_in(16) {
        entries.clear();
        return list.clear();
    }
    list.edit(|plain| {
        hazard();
        match below(4) {
            0 => {
                plain.reverse();
                entries.reverse();
            }
            1 => {
                let kept = entries.len() - entries.len() / 4;
                entries.truncate(kept);
                drop(plain.split_off(kept));
            }
            2 => {
                plain.compact();
                *lineage = Lineage::new(plain.arena.identity());
                entries.iter_mut().for_each(|entry| entry.handle = None);
            }
            _ => {
                let values =
                    [Vec::from_iter(entries.iter().map(|entry| entry.data)), batch()].concat();
                let old = mem::replace(plain, items(&values).collect());
                *lineage = Lineage::new(plain.arena.identity());
                *entries = values.into_iter().map(Entry::arrived).collect();
                drop(old);
            }
        }
        hazard();
    });
}

/// The copy takes the list's place, and must refuse what the list issues afterwards.
pub fn copy(World { list, lineage, known, .. }: &mut World) {
    let mut copy = RankedList::new();
    if catch(|| copy.clone_from(list)).is_ok() {
        *lineage = lineage.copied(copy.arena.identity());
        let copy = if flip() { copy } else { copy.into_list().into() };
        let mut source = mem::replace(list, copy);
        known.push(source.push_back(Item::new(Data::any())));
    }
}
