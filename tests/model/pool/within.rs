//! The methods of one list of a pool. In the model, a cursor is an index, and the length is its ghost.

use std::cell::Cell;
use std::collections::VecDeque;
use std::mem;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::vec::Vec;

use super::mirror::{Model, World};
use crate::model::choice::{below, extra, flip};
use crate::model::item::{
    Data, Entry, Item, batch, catch, hazard, items, unreliable, with_own_handle,
};
use crate::model::lending::{seen, take_one, traverse, write_through};
use crate::pool::{Cursor, CursorMut};
use crate::{Handle, HandleError, LinkedList};

pub fn extend(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let values = batch();
    list.extend(unreliable(&values).inspect(|item| entries.push(Entry::arrived(item.data()))));
}

pub fn push(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let data = Data::any();
    let item = Item::new(data);
    let (at, handle) = match below(4) {
        0 => (0, list.push_front(item)),
        1 => (entries.len(), list.push_back(item)),
        2 => (0, with_own_handle(item, |make| list.push_front_with(make))),
        _ => (entries.len(), with_own_handle(item, |make| list.push_back_with(make))),
    };
    entries.insert(at, Entry { data, handle: Some(handle) });
}

pub fn pop(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let ends = [entries.first(), entries.last()];
    let data = ends.map(|end| end.map(|entry| entry.data));
    assert_eq!([seen(list.front()), seen(list.back())], data);
    assert_eq!([seen(list.front_mut()), seen(list.back_mut())], data);
    assert_eq!([list.front_handle(), list.back_handle()], ends.map(|end| end?.handle));
    let (popped, expected) = match flip() {
        true => (list.pop_back(), entries.pop()),
        false => (list.pop_front(), (!entries.is_empty()).then(|| entries.remove(0))),
    };
    assert_eq!(popped.map(Item::into_data), expected.map(|entry| entry.data));
}

pub fn clear(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    entries.clear();
    list.clear();
}

pub fn iterate(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let (data, entries) = (entries.iter().map(|entry| entry.data), entries.iter().copied());
    match below(5) {
        0 => drop(traverse(list.iter(), data, |item| item.data())),
        1 => write_through(traverse(list.iter_mut(), data, |item| item.data())),
        2 => drop(traverse(list.handles(), entries.map(|entry| entry.handle), |h| Some(*h))),
        3 => drop(traverse(list.entries(), entries, |(h, item)| Entry::of(*h, item))),
        _ => drop(traverse(list.entries_mut(), entries, |(h, item)| Entry::of(*h, item))),
    }
}

pub fn search(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let sought = Item::new(Data::chosen());
    let mut equals = entries.iter().filter(|entry| entry.data.rank == sought.data().rank);
    match below(3) {
        0 => assert_eq!(list.contains(&sought), equals.next().is_some()),
        1 => assert_eq!(list.find(|item| *item == sought), equals.next().and_then(|e| e.handle)),
        _ => assert_eq!(
            list.rfind(|item| *item == sought),
            equals.next_back().and_then(|e| e.handle)
        ),
    }
}

/// Against a plain list of the same values, or of values that differ a little.
pub fn compare_with_plain(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let ours = Vec::from_iter(entries.iter().map(|entry| entry.data));
    let mut theirs = ours.clone();
    if flip() {
        theirs.pop();
    }
    theirs.extend(flip().then(Data::chosen));
    let same = ours.iter().map(|data| data.rank).eq(theirs.iter().map(|data| data.rank));
    let plain = LinkedList::from_iter(items(&theirs));
    assert_eq!([*list == plain, plain == *list], [same; 2]);
}

pub fn retain(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let mut kept = 0;
    list.retain(|item| {
        hazard();
        assert_eq!(item.data(), entries[kept].data, "seen out of order");
        let keep = flip();
        if keep {
            kept += 1
        } else {
            _ = entries.remove(kept)
        }
        keep
    });
    assert_eq!(kept, entries.len());
}

/// `LinkedList` shares the code, and its model tries every kind of bound.
pub fn drain(World { pool, model }: &mut World) {
    let list = below(model.lists.len().max(1));
    let Some((id, len)) = model.lists.get(list).map(|(id, entries)| (*id, entries.len())) else {
        return;
    };
    let [start, end] = [(); 2].map(|()| flip().then(|| model.handle()));
    let bounds = (
        start.map_or(Unbounded, |(handle, _)| Included(handle)),
        end.map_or(Unbounded, |(handle, _)| Excluded(handle)),
    );
    let positions = || {
        let [start, end] = [(start, 0), (end, len)]
            .map(|(end, open)| end.map_or(Ok((list, open)), |(_, found)| found));
        match (start?, end?) {
            ((a, _), (b, _)) if a != list || b != list => Err(HandleError::DifferentLists),
            ((_, start), (_, end)) if start > end => Err(HandleError::ReversedRange),
            ((_, start), (_, end)) => Ok(start..end),
        }
    };
    let drain = match bounds {
        (Unbounded, Unbounded) if flip() => Ok(pool[id].drain_all()),
        _ => pool[id].drain(bounds),
    };
    let positions = positions();
    assert_eq!(drain.as_ref().err(), positions.as_ref().err());
    let (Ok(mut drain), Ok(positions)) = (drain, positions) else { return };

    let mut rest: VecDeque<_> = model.list(list).drain(positions.clone()).collect();
    for _ in 0..below(2) + extra(rest.len() + 1) {
        let (item, entry) = take_one(&mut drain, &mut rest, flip());
        assert_eq!(item.map(Item::into_data), entry.map(|entry| entry.data));
    }
    if flip() {
        mem::forget(drain);
        model.list(list).splice(positions.start..positions.start, rest);
    } else {
        let _ = catch(|| drop(drain));
    }
}

pub fn extract_if(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let (limit, mut kept, picked) = (below(entries.len() + 2), 0, Cell::new(None));
    let pick = |item: &mut Item| {
        hazard();
        assert_eq!(item.data(), entries[kept].data, "seen out of order");
        let pick = flip();
        picked.set(pick.then(|| entries.remove(kept).data));
        kept += usize::from(!pick);
        pick
    };
    let check = |item: Item| assert_eq!(Some(item.into_data()), picked.take());
    let taken = list.extract_if(pick).take(limit).map(check).count();
    assert!(taken == limit || kept == entries.len());
}

pub fn reverse(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    list.reverse();
    entries.reverse();
}

pub fn sort(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    if flip() {
        list.sort()
    } else {
        list.sort_by_key(|item| item.data().rank)
    }
    entries.sort_by_key(|entry| entry.data.rank);
}

pub fn insert_sorted(world: &mut World) {
    let Some((list, entries)) = world.any_list() else { return };
    let data = Data::chosen();
    let handle = Some(list.insert_sorted(Item::new(data)));
    let last_not_greater = entries.iter().rposition(|entry| entry.data.rank <= data.rank);
    entries.insert(last_not_greater.map_or(0, |at| at + 1), Entry { data, handle });
}

/// The model of a cursor.
struct Spot<'a> {
    model: &'a mut Model,
    list: usize,
    at: usize,
}

impl<'a> Spot<'a> {
    /// At one end of any list, and whether that is the back.
    fn new(model: &'a mut Model) -> Option<(Self, bool)> {
        let (list, back) = (below(model.lists.len().max(1)), flip());
        let len = model.lists.get(list)?.1.len();
        Some((Self { model, list, at: if back { len.saturating_sub(1) } else { 0 } }, back))
    }

    fn entries(&self) -> &[Entry] {
        &self.model.lists[self.list].1
    }

    fn beside(&self, by: isize) -> usize {
        (self.at as isize + by).rem_euclid(self.entries().len() as isize + 1) as usize
    }

    /// Makes any move, here and on the cursor.
    fn wander<C>(
        &mut self,
        cursor: &mut C,
        [next, prev]: [fn(&mut C); 2],
        jump: fn(&mut C, Handle) -> Result<(), HandleError>,
    ) {
        match below(3) {
            0 => (_, self.at) = (next(cursor), self.beside(1)),
            1 => (_, self.at) = (prev(cursor), self.beside(-1)),
            _ => {
                let (handle, found) = self.model.handle();
                let here = found.and_then(|(list, at)| match list == self.list {
                    true => Ok(at),
                    false => Err(HandleError::DifferentLists),
                });
                assert_eq!(jump(cursor, handle), here.map(|at| self.at = at));
            }
        }
    }

    fn assert_sees(&self, handle: Option<Handle>, around: [Option<Data>; 3]) {
        assert_eq!(handle, self.entries().get(self.at).and_then(|entry| entry.handle));
        assert_eq!(around, [-1, 0, 1].map(|by| Some(self.entries().get(self.beside(by))?.data)));
    }
}

pub fn read_by_cursor(World { pool, model }: &mut World) {
    let Some((mut spot, back)) = Spot::new(model) else { return };
    let list = &pool[spot.model.lists[spot.list].0];
    let mut cursor = if back { list.cursor_back() } else { list.cursor_front() };
    for _ in 0..2 + extra(8) {
        spot.wander(&mut cursor, [Cursor::move_next, Cursor::move_prev], Cursor::move_to);
        let around = [cursor.peek_prev(), cursor.current(), cursor.peek_next()];
        spot.assert_sees(cursor.clone().handle(), around.map(seen));
    }
}

pub fn cursor_at_handle(World { pool, model }: &mut World) {
    let (handle, found) = model.handle();
    assert_eq!([pool.cursor(handle).err(), pool.cursor_mut(handle).err()], [found.err(); 2]);
    let Ok((list, at)) = found else { return };

    let (mut spot, mut cursor) = (Spot { model, list, at }, pool.cursor(handle).unwrap());
    spot.wander(&mut cursor, [Cursor::move_next, Cursor::move_prev], Cursor::move_to);
    spot.assert_sees(
        cursor.handle(),
        [cursor.peek_prev(), cursor.current(), cursor.peek_next()].map(seen),
    );

    let (mut spot, mut cursor) = (Spot { model, list, at }, pool.cursor_mut(handle).unwrap());
    (_, spot.at) = (cursor.move_next(), spot.beside(1));
    let around = [seen(cursor.peek_prev()), seen(cursor.current()), seen(cursor.peek_next())];
    spot.assert_sees(cursor.handle(), around);
}

pub fn edit_by_cursor(World { pool, model }: &mut World) {
    let Some((mut spot, back)) = Spot::new(model) else { return };
    let list = &mut pool[spot.model.lists[spot.list].0];
    let mut cursor = if back { list.cursor_back_mut() } else { list.cursor_front_mut() };
    for _ in 0..1 + extra(8) {
        spot.wander(&mut cursor, [CursorMut::move_next, CursorMut::move_prev], CursorMut::move_to);
        let (data, at, after) = (Data::any(), spot.at, spot.beside(1));
        let entries = spot.model.list(spot.list);
        match below(4) {
            0 => {
                entries.insert(
                    at,
                    Entry { data, handle: Some(cursor.insert_before(Item::new(data))) },
                );
                spot.at += 1;
            }
            1 => {
                entries.insert(
                    after,
                    Entry { data, handle: Some(cursor.insert_after(Item::new(data))) },
                );
                spot.at += usize::from(after == 0);
            }
            2 => {
                let expected = (at < entries.len()).then(|| entries.remove(at).data);
                assert_eq!(cursor.remove_current().map(Item::into_data), expected);
            }
            _ => {}
        }
        let around = [seen(cursor.peek_prev()), seen(cursor.current()), seen(cursor.peek_next())];
        spot.assert_sees(cursor.handle(), around);
        let view = cursor.as_cursor();
        spot.assert_sees(
            view.handle(),
            [view.peek_prev(), view.current(), view.peek_next()].map(seen),
        );
        assert_eq!(cursor.as_list().id(), spot.model.lists[spot.list].0);
    }
}
