//! The ends, handles, positions and storage.

use std::boxed::Box;
use std::vec::Vec;

use crate::model::choice::{below, extra, flip};
use crate::model::item::{Data, Entry, Item, Make, catch, hazard, with_own_handle};
use crate::model::lending::{assert_indexes, seen};
use crate::model::lineage::Lineage;
use crate::model::list::mirror::{Mirror, World};

pub fn push(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let (data, len) = (Data::any(), list.len());
    let item = Item::new(data);
    match below(6) {
        0 => model.insert(0, data, list.push_front(item)),
        1 => model.insert(len, data, list.push_back(item)),
        2 => model.insert_all(0, &[list.push_front_mut(item).data()]),
        3 => model.insert_all(len, &[list.push_back_mut(item).data()]),
        4 => model.insert(0, data, with_own_handle(item, |make| list.push_front_with(make))),
        _ => model.insert(len, data, with_own_handle(item, |make| list.push_back_with(make))),
    }
}

pub fn pop(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let (popped, expected) = match flip() {
        true => (list.pop_back(), model.entries.pop()),
        false => (list.pop_front(), (!model.entries.is_empty()).then(|| model.entries.remove(0))),
    };
    assert_eq!(popped.map(Item::into_data), expected.map(|entry| entry.data));
}

pub fn read_ends(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let (first, last) = (Some(0), list.len().checked_sub(1));
    assert_eq!([seen(list.front()), seen(list.front_mut())], [model.data_at(first); 2]);
    assert_eq!([seen(list.back()), seen(list.back_mut())], [model.data_at(last); 2]);
    assert_eq!(list.front_handle(), model.handle_at(first));
    assert_eq!(list.back_handle(), model.handle_at(last));
}

pub fn read(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    let at = found.ok();
    assert_eq!(list.check(handle), found.map(drop));
    assert_eq!([seen(list.get(handle)), seen(list.get_mut(handle))], [model.data_at(at); 2]);
    let short = handle.short();
    assert_eq!(
        [seen(list.get_short(short)), seen(list.get_short_mut(short))],
        [model.data_at(at); 2]
    );
    assert_indexes(list, short, model.data_at(at));
    assert_eq!(list.index_of(handle), at);
    assert_eq!(list.next_handle(handle), model.handle_at(at.map(|at| at + 1)));
    assert_eq!(list.prev_handle(handle), model.handle_at(at.and_then(|at| at.checked_sub(1))));
}

pub fn read_disjoint(world: &mut World) {
    let picked = [(); 3].map(|()| world.handle());
    let [a, b, c] = picked.map(|(_, found)| world.this.model.data_at(found.ok()));
    let [x, y, z] = picked.map(|(handle, _)| handle);
    let expected = a.zip(b).zip(c).filter(|_| x != y && y != z && x != z);
    let lent = world.this.list.get_disjoint_mut([x, y, z]);
    assert_eq!(lent.as_ref().map(|[a, b, c]| ((a.data(), b.data()), c.data())), expected);
    crate::model::lending::write_through(lent.into_iter().flatten().collect());
}

pub fn insert(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    let (data, after) = (Data::any(), flip());
    let result = match after {
        true => list.insert_after(handle, Item::new(data)),
        false => list.insert_before(handle, Item::new(data)),
    };
    match result {
        Ok(new) => model.insert(found.unwrap() + usize::from(after), data, new),
        Err(error) => assert_eq!((Err(error.reason), error.value.into_data()), (found, data)),
    }
}

pub fn insert_with(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    let after = flip();
    let mut insert = |make: Make<'_>| match after {
        true => list.insert_after_with(handle, make),
        false => list.insert_before_with(handle, make),
    };
    match found {
        Ok(at) => {
            let data = Data::any();
            let new = with_own_handle(Item::new(data), |make| insert(make).unwrap());
            model.insert(at + usize::from(after), data, new);
        }
        Err(reason) => assert_eq!(insert(Box::new(|_| unreachable!())), Err(reason)),
    }
}

pub fn remove(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    let expected = found.ok().map(|at| model.entries.remove(at).data);
    assert_eq!(list.remove(handle).map(Item::into_data), expected);
    assert!(list.remove(handle).is_none());
}

pub fn move_to_end(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    if flip() {
        assert_eq!(list.move_to_back(handle), found.map(|at| model.entries[at..].rotate_left(1)));
    } else {
        assert_eq!(
            list.move_to_front(handle),
            found.map(|at| model.entries[..=at].rotate_right(1))
        );
    }
}

pub fn move_beside(world: &mut World) {
    let ((handle, from), (target, to)) = (world.handle(), world.handle());
    let Mirror { list, model } = &mut world.this;
    let after = flip();
    let expected = from.and(to).map(|_| {
        if handle != target {
            let entry = model.entries.remove(from.unwrap());
            model.entries.insert(model.find(target).unwrap() + usize::from(after), entry);
        }
    });
    let result =
        if after { list.move_after(handle, target) } else { list.move_before(handle, target) };
    assert_eq!(result, expected);
}

pub fn swap(world: &mut World) {
    let ((a, at_a), (b, at_b)) = (world.handle(), world.handle());
    let Mirror { list, model } = &mut world.this;
    let expected = at_a.and_then(|at_a| at_b.map(|at_b| model.entries.swap(at_a, at_b)));
    assert_eq!(list.swap(a, b), expected);
}

pub fn rotate(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let count = below(2 * list.len() + 2).wrapping_sub(1);
    let wrapped = count % list.len().max(1);
    if flip() {
        list.rotate_left(count);
        model.entries.rotate_left(wrapped);
    } else {
        list.rotate_right(count);
        model.entries.rotate_right(wrapped);
    }
}

pub fn rotate_to(world: &mut World) {
    let (handle, found) = world.handle();
    let Mirror { list, model } = &mut world.this;
    assert_eq!(list.rotate_to(handle), found.map(|at| model.entries.rotate_left(at)));
}

pub fn reverse(world: &mut World) {
    world.this.list.reverse();
    world.this.model.entries.reverse();
}

pub fn by_position(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let len = list.len();
    let position = below(2 * len + 4) as isize - len as isize - 2;
    let offset = usize::try_from(position + if position < 0 { len as isize } else { 0 }).ok();
    let data = model.data_at(offset);
    assert_eq!([seen(list.get_at(position)), seen(list.get_at_mut(position))], [data; 2]);
    assert_eq!(list.handle_at(position as i32), model.handle_at(offset));
    match offset.filter(|_| flip()) {
        Some(offset) => {
            let data = Data::any();
            model.insert(offset.min(len), data, list.insert_at(position, Item::new(data)));
        }
        None => {
            assert_eq!(list.remove_at(position).map(Item::into_data), data);
            offset.filter(|offset| *offset < len).map(|offset| model.entries.remove(offset));
        }
    }
}

/// What was reserved can be filled without growing, however many slots have retired.
pub fn reserve(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let additional = below(3) + extra(3) * extra(100);
    if flip() {
        list.reserve(additional)
    } else {
        list.try_reserve(additional).unwrap()
    }
    let capacity = list.capacity();
    assert!(capacity >= list.len() + additional);
    if capacity - list.len() < 8 {
        while list.len() < capacity {
            let data = Data::any();
            model.insert(0, data, list.push_front(Item::new(data)));
        }
        assert_eq!(list.capacity(), capacity);
    }
}

pub fn clear(world: &mut World) {
    // Even a panicking destructor leaves nothing behind.
    let _ = catch(|| world.this.list.clear());
    world.this.model.entries.clear();
}

pub fn compact(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let mut reported = Vec::new();
    let with_report = flip();
    let outcome = catch(|| match with_report {
        true => list.compact_with(|item, old, new| {
            hazard();
            reported.push((Entry::of(old, item), new));
        }),
        false => list.compact(),
    });
    let expected: Vec<_> = model.entries.iter().copied().zip(list.handles()).collect();
    assert!(expected.starts_with(&reported));
    assert!(reported.len() == expected.len() || !with_report || outcome.is_err());
    assert!(list.arena.identity() != model.lineage.own && list.capacity() == list.len());
    model.lineage = Lineage::new(list.arena.identity());
    model.entries.iter_mut().for_each(|entry| entry.handle = None);
}
