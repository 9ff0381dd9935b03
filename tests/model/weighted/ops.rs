//! Every operation, applied to a weighted list and to its model.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::mem;
use std::ops::{Bound, Range, RangeBounds};
use std::string::ToString;
use std::vec::Vec;

use super::mirror::{World, weight, within_room};
use crate::model::choice::{below, extra, flip, one_in};
use crate::model::indexed::{keep_most, range_ops, risky_rank};
use crate::model::item::{Data, Entry, Item, batch, catch, hazard, unreliable, with_own_handle};
use crate::model::lending::{assert_indexes, seen, take, take_all, traverse, write_through};
use crate::model::lineage::Lineage;
use crate::weighted::Drain;
use crate::{Handle, WeightedList};

fn pair(item: Option<(Item, u64)>) -> Option<(Data, u64)> {
    item.map(|(item, weight)| (item.into_data(), weight))
}

fn expected_pair(&(entry, weight): &(Entry, u64)) -> (Data, u64) {
    (entry.data, weight)
}

impl World {
    /// Has `insert` add a value with any weight, and expects it at the position that `place` gives.
    fn insert(
        &mut self,
        data: Data,
        insert: impl FnOnce(&mut WeightedList<Item>, Item, u64) -> Handle,
        place: impl FnOnce(&Self, Handle) -> usize,
    ) {
        let (weight, room) = (weight(self.room()), self.room());
        let added = within_room(weight, room, || insert(&mut self.list, Item::new(data), weight));
        if let Some(handle) = added {
            self.entries.insert(place(self, handle), (Entry { data, handle: added }, weight));
        }
    }

    /// Where an element belongs among the entries. If they are not sorted, any place will do.
    fn sorted_place(&self, data: Data, handle: Handle) -> usize {
        match self.entries.is_sorted_by_key(|(entry, _)| entry.data.rank) {
            true => self.entries.partition_point(|(entry, _)| entry.data.rank <= data.rank),
            false => self.list.handles().position(|live| live == handle).unwrap(),
        }
    }

    /// Any offset at or beside the edge of an element, or the last of all.
    fn offset(&self) -> u64 {
        let edge = self.spans().nth(below(self.entries.len() + 1));
        let edge = edge.map_or(u64::MAX - self.room(), |(_, span)| span.start);
        edge.wrapping_add(extra(2) as u64).wrapping_sub(below(2) as u64)
    }

    /// The list has a new arena, which has issued new handles.
    fn renew(&mut self) {
        self.lineage = Lineage::new(self.list.arena.identity());
        self.entries.iter_mut().for_each(|(entry, _)| entry.handle = None);
    }
}

/// The weights fit, except perhaps the last.
pub fn extend(world: &mut World) {
    let (values, room) = (batch(), world.room());
    let mut weights =
        Vec::from_iter(values.iter().map(|_| extra(3) as u64 * u64::from(room > 100)));
    let before_last = weights.iter().rev().skip(1).sum::<u64>();
    let last = weights.last_mut().map_or(0, |last| {
        *last = weight(room - before_last);
        *last
    });
    let World { list, entries, .. } = world;
    match extra(2) {
        0 => list.reserve(extra(20)),
        _ => list.try_reserve(extra(20)).unwrap(),
    }
    let pairs = unreliable(&values).zip(weights);
    let pairs =
        pairs.inspect(|(item, weight)| entries.push((Entry::arrived(item.data()), *weight)));
    if within_room(last, room - before_last, || list.extend(pairs)).is_none() {
        entries.pop();
    }
}

pub fn insert_at(world: &mut World) {
    let (position, Some(at)) = world.position() else { return };
    let len = world.entries.len();
    let insert = |list: &mut WeightedList<_>, item, weight| match position {
        0 if flip() => list.push_front(item, weight),
        _ if at == len && flip() => list.push_back(item, weight),
        _ => list.insert_at(position, item, weight),
    };
    world.insert(Data::any(), insert, |_, _| at.min(len));
}

pub fn push_with(world: &mut World) {
    let at_front = flip();
    let insert = |list: &mut WeightedList<_>, item, weight| {
        with_own_handle(item, |make| match at_front {
            true => list.push_front_with(make, weight),
            false => list.push_back_with(make, weight),
        })
    };
    world.insert(Data::any(), insert, |world, _| if at_front { 0 } else { world.entries.len() });
}

pub fn insert_beside(world: &mut World) {
    let ((handle, found), data, after) = (world.handle(), Data::any(), flip());
    let insert = |list: &mut WeightedList<_>, item, weight| match after {
        true => list.insert_after(handle, item, weight),
        false => list.insert_before(handle, item, weight),
    };
    if let Ok(at) = found {
        let place = |_: &World, _| at + usize::from(after);
        return world.insert(data, |list, item, weight| insert(list, item, weight).unwrap(), place);
    }
    let weight = weight(world.room());
    let error = insert(&mut world.list, Item::new(data), weight).unwrap_err();
    assert_eq!((Err(error.reason), error.value.into_data()), (found, data));
}

pub fn insert_sorted(world: &mut World) {
    let (data, is_plain) = (Data::chosen(), flip());
    let insert = |list: &mut WeightedList<Item>, item, weight| match is_plain {
        true => list.insert_sorted(item, weight),
        false => list.insert_sorted_by(item, weight, Item::cmp),
    };
    world.insert(data, insert, |world, new| world.sorted_place(data, new));
}

pub fn remove(world: &mut World) {
    let (handle, found) = world.handle();
    let expected = found.ok().map(|at| expected_pair(&world.entries.remove(at)));
    assert_eq!(pair(world.list.remove(handle)), expected);
}

/// Several removals at one position, so that nodes run short together.
pub fn remove_run(world: &mut World) {
    let (position, _) = world.position();
    let World { list, entries, .. } = world;
    for _ in 0..1 + below(3) + extra(3) * extra(4) {
        let at = usize::try_from(position).ok().or(entries.len().checked_add_signed(position));
        let expected = at.filter(|at| *at < entries.len()).map(|at| entries.remove(at));
        let removed = match position {
            0 => list.pop_front(),
            -1 => list.pop_back(),
            _ => list.remove_at(position),
        };
        assert_eq!(pair(removed), expected.as_ref().map(expected_pair));
    }
}

range_ops!(WeightedList, check_drain);

/// Takes a few pairs, and then drops the iterator or leaks it.
fn check_drain(mut drain: Drain<Item>, entries: &mut Vec<(Entry, u64)>, range: Range<usize>) {
    let mut rest = VecDeque::from_iter(entries[range.clone()].iter().map(expected_pair));
    let view = |(item, weight): &(Item, u64)| (item.data(), *weight);
    let taken = take(&mut drain, &mut rest, below(3) + extra(3), view);
    assert_eq!(drain.len(), rest.len());
    let taken = Vec::from_iter(taken.into_iter().map(|(item, _)| item.into_data()));
    if flip() {
        entries.retain(|(entry, _)| !taken.contains(&entry.data));
        mem::forget(drain);
    } else {
        entries.drain(range);
    }
}

pub fn set_weight(world: &mut World) {
    let (handle, found) = world.handle();
    let old = found.map(|at| world.entries[at].1);
    // A refused handle adds nothing to the total.
    let room = old.map_or(u64::MAX, |old| world.room() + old);
    let new = weight(room);
    if let Some(result) = within_room(new, room, || world.list.set_weight(handle, new)) {
        assert_eq!(result, found.map(|at| mem::replace(&mut world.entries[at].1, new)));
    }
}

pub fn read(world: &mut World) {
    let ((a, at_a), (b, at_b)) = (world.handle(), world.handle());
    let World { list, entries, .. } = world;
    let [data_a, data_b] = [at_a, at_b].map(|at| at.ok().map(|at| entries[at].0.data));
    assert_eq!([list.weight(a).is_some(), list.offset_of(a).is_some()], [at_a.is_ok(); 2]);
    assert_eq!([seen(list.get_mut(a)), seen(list.get_short_mut(a.short()))], [data_a; 2]);
    assert_indexes(list, a.short(), data_a);
    let lent = list.get_disjoint_mut([a, b]).map(|[a, b]| (a.data(), b.data()));
    assert_eq!(lent, data_a.zip(data_b).filter(|_| a != b));
}

pub fn read_at(world: &mut World) {
    let (position, at) = world.position();
    let World { list, entries, .. } = world;
    let data = |found: Option<&(Entry, u64)>| found.map(|(entry, _)| entry.data);
    assert_eq!(seen(list.get_at_mut(position)), data(at.and_then(|at| entries.get(at))));
    let ends = [entries.first(), entries.last()].map(data);
    assert_eq!([seen(list.front_mut()), seen(list.back_mut())], ends);
}

pub fn overlapping(world: &mut World) {
    let [start, end] = [Bound::Included, Bound::Excluded].map(|usual| {
        let kinds: [fn(u64) -> Bound<u64>; 4] =
            [usual, Bound::Included, Bound::Excluded, |_| Bound::Unbounded];
        kinds[extra(4)](world.offset())
    });
    let range = (start, end);
    // If an element has any offset in the range, its first such one starts the element or the range.
    let first = match start {
        Bound::Included(first) => first,
        Bound::Excluded(before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let expected = Vec::from_iter(world.spans().filter(|(_, span)| {
        [span.start, first].iter().any(|offset| span.contains(offset) && range.contains(offset))
    }));

    let view = |(handle, span, item)| (Entry::of(handle, item), span);
    let mut found = world.list.overlapping(range);
    for done in 0..expected.len() + 2 {
        let (rest, (least, most)) = (expected.get(done..).unwrap_or(&[]), found.size_hint());
        assert!(least == rest.len().min(1) && Some(rest.len()) <= most);
        assert_eq!(found.clone().last().map(view).as_ref(), rest.last());
        assert_eq!(found.next().map(view).as_ref(), rest.first());
    }

    // The two ends meet after each number of steps from the front.
    for ahead in 0..=expected.len() {
        let mut found = world.list.overlapping(range);
        let mut met = Vec::from_iter(found.by_ref().take(ahead).map(view));
        met.extend(Vec::from_iter(found.by_ref().rev().map(view)).into_iter().rev());
        assert_eq!((&met, found.next().map(view)), (&expected, None));
    }
    // Every order of steps from two ends is too many for an exhaustive run.
    if extra(2) == 1 {
        let borrowed =
            |(handle, span, item): &(_, Range<u64>, _)| view((*handle, span.clone(), *item));
        take_all(world.list.overlapping(range), expected, borrowed);
    }
}

pub fn move_to_index(world: &mut World) {
    let (handle, found) = world.handle();
    let World { list, entries, .. } = world;
    let index = below(entries.len() + 2).wrapping_sub(1);
    let result = match index {
        0 => list.move_to_front(handle),
        usize::MAX => list.move_to_back(handle),
        _ => list.move_to_index(handle, index),
    };
    assert_eq!(result, found.map(drop));
    if let Ok(at) = found {
        let moved = entries.remove(at);
        entries.insert(index.min(entries.len()), moved);
    }
}

pub fn move_beside(world: &mut World) {
    let ((handle, from), (target, to), after) = (world.handle(), world.handle(), flip());
    let move_it = if after { WeightedList::move_after } else { WeightedList::move_before };
    assert_eq!(move_it(&mut world.list, handle, target), from.and(to).map(drop));
    if let (Ok(from), Ok(_), true) = (from, to, handle != target) {
        let moved = world.entries.remove(from);
        world.entries.insert(world.find(target).unwrap() + usize::from(after), moved);
    }
}

pub fn move_to_sorted(world: &mut World) {
    let ((handle, found), data) = (world.handle(), Data::chosen());
    let Ok(at) = found else {
        return assert_eq!(world.list.move_to_sorted(handle), found.map(drop));
    };
    mem::replace(&mut world.list[handle], Item::new(data)).into_data();
    world.entries[at].0.data = data;
    match flip() {
        true => world.list.move_to_sorted(handle).unwrap(),
        false => world.list.move_to_sorted_by(handle, Item::cmp).unwrap(),
    }
    let moved = world.entries.remove(at);
    world.entries.insert(world.sorted_place(data, handle), moved);
}

pub fn swap(world: &mut World) {
    let ((a, at_a), (b, at_b)) = (world.handle(), world.handle());
    let expected = at_a.and_then(|at_a| at_b.map(|at_b| world.entries.swap(at_a, at_b)));
    assert_eq!(world.list.swap(a, b), expected);
}

pub fn iterate(World { list, entries, .. }: &mut World) {
    let pairs = entries.iter().map(expected_pair);
    // Every order of steps from two ends is too many for a long list.
    if extra(2) == 0 && entries.len() > 5 {
        return assert!(list.iter_weighted().map(|(item, weight)| (item.data(), weight)).eq(pairs));
    }
    match below(3) {
        0 => drop(traverse(list.iter_weighted(), pairs, |(item, weight)| (item.data(), *weight))),
        1 => write_through(take_all(list.iter_mut(), pairs.map(|(data, _)| data), |item| {
            item.data()
        })),
        _ => {
            drop(take_all(list.clone().into_iter(), pairs, |(item, weight)| (item.data(), *weight)))
        }
    }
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
    match below(3) {
        0 => return,
        1 => list.sort(),
        _ => list.sort_by_key(risky_rank),
    }
    entries.sort_by_key(|(entry, _)| entry.data.rank);
}

pub fn sort(World { list, entries, .. }: &mut World) {
    if flip() {
        list.sort_by(Item::cmp);
        entries.sort_by_key(|(entry, _)| entry.data.rank);
    } else {
        list.sort_by(|a, b| b.cmp(a));
        entries.sort_by_key(|(entry, _)| Reverse(entry.data.rank));
    }
}

pub fn compact(world: &mut World) {
    let mut reports = Vec::new();
    let report = |item: &mut Item, old, new| {
        hazard();
        reports.push((Entry::of(old, item), new));
    };
    if flip() {
        world.list.compact();
    } else if catch(|| world.list.compact_with(report)).is_ok() {
        let entries = world.entries.iter().map(|(entry, _)| *entry);
        assert_eq!(reports, Vec::from_iter(entries.zip(world.list.handles())));
    }
    assert_eq!(world.list.capacity(), world.entries.len());
    world.renew();
}

/// Against a copy that has one more element, or in which one value or weight may differ.
pub fn compare(World { list, entries, .. }: &mut World) {
    let ours = Vec::from_iter(entries.iter().map(|(entry, weight)| (entry.data.rank, *weight)));
    let mut theirs = ours.clone();
    match theirs.get_mut(below(ours.len() + 1)) {
        Some((rank, weight)) => (*rank, *weight) = (*rank + below(2), *weight >> below(2)),
        None => theirs.push((0, 0)),
    }
    let pairs = theirs.iter().map(|&(rank, weight)| (Item::new(Data::new(rank)), weight));
    let (list, other, expected) = (&*list, WeightedList::from_iter(pairs), ours.cmp(&theirs));
    match below(3) {
        0 => assert_eq!([list.cmp(&other), other.cmp(list).reverse()], [expected; 2]),
        1 => assert_eq!(list.partial_cmp(&other), Some(expected)),
        _ => assert_eq!(*list == other, expected.is_eq()),
    }
}

pub fn print(World { list, entries, .. }: &mut World) {
    let ranks = Vec::from_iter(entries.iter().map(|(entry, _)| entry.data.rank.to_string()));
    assert_eq!(list.to_string(), std::format!("[{}]", ranks.join(" -> ")));
}

pub fn clear(World { list, entries, .. }: &mut World) {
    if one_in(16) {
        entries.clear();
        list.clear();
    }
}

/// Takes the list apart and makes it again. A panic on the way drops every element.
pub fn rebuild(world: &mut World) {
    let (old, entries) = (mem::take(&mut world.list), mem::take(&mut world.entries));
    let lineage = mem::replace(&mut world.lineage, Lineage::new(world.list.arena.identity()));
    if flip() {
        let mut pairs = old.into_iter().inspect(|_| hazard());
        world.list = match entries.len() {
            3 if flip() => WeightedList::from([(); 3].map(|()| pairs.next().unwrap())),
            _ => pairs.collect(),
        };
        world.entries = entries;
        return world.renew();
    }
    let mut expected = entries.iter();
    world.list = WeightedList::from_list(old.into_list(), |item| {
        hazard();
        let (entry, weight) = expected.next().unwrap();
        assert_eq!(item.data(), entry.data);
        *weight
    });
    (world.entries, world.lineage) = (entries, lineage);
}

/// The copy takes the list's place, and must refuse what the list issues afterwards.
pub fn copy(World { list, lineage, known, .. }: &mut World) {
    let copy = list.clone();
    assert!(copy == *list);
    *lineage = lineage.copied(copy.arena.identity());
    known.push(mem::replace(list, copy).push_back(Item::new(Data::any()), 0));
}
