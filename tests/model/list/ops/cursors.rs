//! Cursors. In the model, a cursor is an index, or `None` on the ghost.

use std::vec::Vec;

use crate::model::choice::{below, extra, flip};
use crate::model::item::{Data, Item, batch, items};
use crate::model::lending::seen;
use crate::model::list::mirror::{Mirror, Model, World, pick_handle};
use crate::{Cursor, CursorMut, Handle, LinkedList};

type Spot = Option<usize>;

fn next(spot: Spot, len: usize) -> Spot {
    Some(spot.map_or(0, |at| at + 1)).filter(|at| *at < len)
}

fn prev(spot: Spot, len: usize) -> Spot {
    spot.unwrap_or(len).checked_sub(1)
}

fn assert_stands_at(cursor: Cursor<'_, Item>, spot: Spot, model: &Model) {
    let len = model.entries.len();
    assert_eq!((cursor.index(), cursor.as_list().len()), (spot, len));
    assert!(model.handle_at(spot).is_none_or(|handle| cursor.handle() == Some(handle)));
    assert_eq!(cursor.handle().is_some(), spot.is_some());
    assert_eq!(seen(cursor.current()), model.data_at(spot));
    assert_eq!(seen(cursor.peek_next()), model.data_at(next(spot, len)));
    assert_eq!(seen(cursor.peek_prev()), model.data_at(prev(spot, len)));
    assert_eq!(seen(cursor.front()), model.data_at(next(None, len)));
    assert_eq!(seen(cursor.back()), model.data_at(prev(None, len)));
}

pub fn read(world: &mut World) {
    let Mirror { list, model } = &world.this;
    let len = list.len();
    let (mut cursor, mut spot) = match below(3) {
        0 => (list.cursor_front(), next(None, len)),
        1 => (list.cursor_back(), prev(None, len)),
        _ => {
            let (handle, found) = world.handle();
            assert_eq!(list.cursor(handle).err(), found.err());
            let Ok(cursor) = list.cursor(handle) else { return };
            (cursor, found.ok())
        }
    };
    for _ in 0..2 + extra(8) {
        assert_stands_at(cursor.clone(), spot, model);
        match below(3) {
            0 => (_, spot) = (cursor.move_next(), next(spot, len)),
            1 => (_, spot) = (cursor.move_prev(), prev(spot, len)),
            _ => {
                let (handle, found) = world.handle();
                assert_eq!(cursor.move_to(handle), found.map(|at| spot = Some(at)));
            }
        }
    }
    assert_stands_at(cursor, spot, model);
}

pub fn edit(world: &mut World) {
    let len = world.this.list.len();
    let start = flip().then(|| world.handle());
    let Mirror { list, model } = &mut world.this;
    let (cursor, spot) = match start {
        Some((handle, found)) => match list.cursor_mut(handle) {
            Ok(cursor) => (cursor, Some(found.unwrap())),
            Err(error) => return assert_eq!(found, Err(error)),
        },
        None if flip() => (list.cursor_back_mut(), prev(None, len)),
        None => {
            let mut cursor = list.cursor_front_mut();
            let steps = below(len + 1);
            (0..steps).for_each(|_| cursor.move_next());
            (cursor, Some(steps).filter(|at| *at < len))
        }
    };
    let mut editor = Editor { cursor, spot, model };
    for _ in 0..1 + extra(8) {
        editor.act(&world.other.model);
        editor.check();
    }
}

struct Editor<'a> {
    cursor: CursorMut<'a, Item>,
    spot: Spot,
    model: &'a mut Model,
}

impl<'a> Editor<'a> {
    fn act(&mut self, other: &Model) {
        let len = self.model.entries.len();
        let (before, after) = (self.spot.unwrap_or(len), self.spot.map_or(0, |at| at + 1));
        match below(15) {
            0 => (_, self.spot) = (self.cursor.move_next(), next(self.spot, len)),
            1 => (_, self.spot) = (self.cursor.move_prev(), prev(self.spot, len)),
            2 => {
                let handle = pick_handle(self.model, other);
                let expected = self.model.find(handle);
                assert_eq!(self.cursor.move_to(handle), expected.map(|at| self.spot = Some(at)));
            }
            3 => self.insert(before, CursorMut::insert_before),
            4 => self.insert(after, CursorMut::insert_after),
            5 => self.insert(0, CursorMut::push_front),
            6 => self.insert(len, CursorMut::push_back),
            7 => self.splice(before, CursorMut::splice_before),
            8 => self.splice(after, CursorMut::splice_after),
            9 => self.remove(self.spot, CursorMut::remove_current),
            10 => self.remove(self.spot, |cursor| {
                let mut single = cursor.remove_current_as_list()?;
                assert_eq!(single.len(), 1);
                single.pop_back()
            }),
            11 => self.remove(next(None, len), CursorMut::pop_front),
            12 => self.remove(prev(None, len), CursorMut::pop_back),
            13 => {
                assert_holds(self.cursor.split_before(), self.model.remove_all(..before));
                self.spot = self.spot.map(|_| 0);
            }
            _ => assert_holds(self.cursor.split_after(), self.model.remove_all(after..)),
        }
    }

    fn insert(&mut self, at: usize, insert: impl Fn(&mut CursorMut<'a, Item>, Item) -> Handle) {
        let data = Data::any();
        self.model.insert(at, data, insert(&mut self.cursor, Item::new(data)));
        self.make_room(at, 1);
    }

    fn splice(&mut self, at: usize, splice: impl Fn(&mut CursorMut<'a, Item>, LinkedList<Item>)) {
        let values = batch();
        splice(&mut self.cursor, items(&values).collect());
        self.model.insert_all(at, &values);
        self.make_room(at, values.len());
    }

    fn make_room(&mut self, at: usize, count: usize) {
        self.spot = self.spot.map(|spot| if at <= spot { spot + count } else { spot });
    }

    fn remove(&mut self, at: Spot, remove: impl Fn(&mut CursorMut<'a, Item>) -> Option<Item>) {
        let expected = at.map(|at| self.model.entries.remove(at).data);
        assert_eq!(remove(&mut self.cursor).map(Item::into_data), expected);
        let spot = self.spot.map(|spot| spot - usize::from(at.is_some_and(|at| at < spot)));
        self.spot = spot.filter(|spot| *spot < self.model.entries.len());
    }

    fn check(&mut self) {
        let Self { cursor, spot, model } = self;
        assert_stands_at(cursor.as_cursor(), *spot, model);
        let shared = cursor.as_cursor();
        assert_eq!((cursor.index(), cursor.handle()), (shared.index(), shared.handle()));
        let expected = [shared.current(), shared.peek_next(), shared.peek_prev()].map(seen);
        let ends = [shared.front(), shared.back()].map(seen);
        assert_eq!([cursor.front(), cursor.back()].map(seen), ends);
        assert_eq!([seen(cursor.front_mut()), seen(cursor.back_mut())], ends);
        let around = [seen(cursor.current()), seen(cursor.peek_next()), seen(cursor.peek_prev())];
        assert_eq!(around, expected);
    }
}

fn assert_holds(list: LinkedList<Item>, expected: Vec<Data>) {
    list.arena.assert_invariants();
    assert_eq!(list.into_iter().map(Item::into_data).collect::<Vec<_>>(), expected);
}
