//! The methods of the pool itself, which may cross lists.

use std::boxed::Box;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::mem;
use std::ops::RangeInclusive;
use std::vec::Vec;

use super::mirror::World;
use crate::model::choice::{below, extra, flip};
use crate::model::item::{Data, Entry, Item, Make, catch, hazard, items, with_own_handle};
use crate::model::lending::{assert_indexes, seen, traverse, write_through};
use crate::model::lineage::Lineage;
use crate::model::unordered::{assert_yields, sweep, take_exactly};
use crate::{HandleError, Pool};

pub fn new_list(World { pool, model }: &mut World) {
    model.lists.push((pool.new_list(), Vec::new()));
}

/// Even a panicking destructor leaves nothing of the list.
pub fn remove_list(World { pool, model }: &mut World) {
    let (id, found) = model.id();
    let expected = found.map(|at| drop(model.lists.remove(at)));
    assert_eq!(pool.remove_list(id), expected);
}

pub fn clear(World { pool, model }: &mut World) {
    // A random run would otherwise never grow a large pool.
    if extra(4) == 0 {
        model.lists.clear();
        pool.clear();
    }
}

/// Even a panicking destructor leaves every list empty.
pub fn clear_elements(World { pool, model }: &mut World) {
    if extra(4) == 0 {
        model.lists.iter_mut().for_each(|(_, entries)| entries.clear());
        pool.clear_elements();
    }
}

pub fn reserve(World { pool, .. }: &mut World) {
    let (elements, lists) = (below(2) + extra(3) * extra(30), below(2));
    if flip() {
        pool.reserve(elements, lists)
    } else {
        pool.try_reserve(elements, lists).unwrap()
    }
    assert!(pool.capacity() >= pool.len() + elements + 2 * lists);
}

pub fn compact(World { pool, model }: &mut World) {
    let (ids, entries) = (RefCell::new(Vec::new()), &mut Vec::new());
    let is_silent = flip();
    let outcome = catch(|| {
        if is_silent {
            return pool.compact();
        }
        pool.compact_with(
            |old, new| {
                hazard();
                ids.borrow_mut().push((old, new));
            },
            |item, old, new| {
                hazard();
                assert_eq!(ids.borrow().len(), model.lists.len(), "an element came before a list");
                entries.push((Entry::of(old, item), new));
            },
        );
    });
    let all_ids: Vec<_> =
        model.lists.iter().zip(pool.lists()).map(|((old, _), new)| (*old, new.id())).collect();
    let all_entries: Vec<_> =
        model.entries().zip(pool.lists().flat_map(|list| list.handles())).collect();
    assert!(all_ids.starts_with(&ids.borrow()) && all_entries.starts_with(entries));
    assert_eq!(pool.capacity(), pool.len());
    assert!(is_silent || outcome.is_err() || (all_ids == *ids.borrow() && all_entries == *entries));

    for ((id, entries), (_, new)) in model.lists.iter_mut().zip(all_ids) {
        *id = new;
        entries.iter_mut().for_each(|entry| entry.handle = None);
    }
    model.lineage = Lineage::new(pool.arena.identity());
    model.lists_lineage = Lineage::new(pool.arena.lists_identity());
}

/// The copy takes the pool's place, and must refuse what the pool issues afterwards.
pub fn copy(World { pool, model }: &mut World) {
    let copy = match flip() {
        #[cfg(feature = "keep-handles")]
        true => crate::model::saving::reloaded(pool),
        _ => pool.clone(),
    };
    model.lineage = model.lineage.copied(copy.arena.identity());
    model.lists_lineage = model.lists_lineage.copied(copy.arena.lists_identity());
    let mut source = mem::replace(pool, copy);
    let id = source.new_list();
    model.known_ids.push(id);
    model.known_handles.push(source[id].push_back(Item::new(Data::any())));
}

pub fn lists(World { pool, model }: &mut World) {
    let (id, found) = model.id();
    assert_eq!(pool.list(id).map(|list| list.id()), found.ok().map(|_| id));
    assert_eq!(pool.list_mut(id).map(|list| list.id()), found.ok().map(|_| id));
    let beside = |by| Some(model.lists.get(found.ok()?.checked_add_signed(by)?)?.0);
    assert_eq!([pool.prev_list(id), pool.next_list(id)], [-1, 1].map(beside));
    if found == Ok(0) {
        traverse(pool.lists(), model.lists.iter().map(|(id, _)| *id), |list| list.id());
    }
}

pub fn move_list(World { pool, model }: &mut World) {
    let ((id, from), (target, to), after) = (model.id(), model.id(), flip());
    let result =
        if after { pool.move_list_after(id, target) } else { pool.move_list_before(id, target) };
    assert_eq!(result, from.and(to).map(drop));
    if result.is_ok() && id != target {
        let moved = model.lists.remove(from.unwrap());
        model.lists.insert(model.find_list(target).unwrap() + usize::from(after), moved);
    }
}

pub fn values(World { pool, model }: &mut World) {
    let expected = BTreeSet::from_iter(model.entries().map(|entry| entry.data));
    let shared = take_exactly(pool.values(), expected.len());
    assert_eq!(BTreeSet::from_iter(shared.into_iter().map(Item::data)), expected);
    let lent = take_exactly(pool.values_mut(), expected.len());
    assert_eq!(BTreeSet::from_iter(lent.iter().map(|item| item.data())), expected);
    write_through(lent);
    assert_yields(pool.entries_unordered(), model.entries());
}

pub fn retain_unordered(World { pool, model }: &mut World) {
    let gone = sweep(model.entries(), |keep| pool.retain_unordered(keep));
    model.lists.iter_mut().for_each(|(_, entries)| entries.retain(|entry| !gone.contains(entry)));
}

/// Against a pool that is collected from the same lists, or from lists that differ a little.
pub fn compare(World { pool, model }: &mut World) {
    let data = |(_, entries): &(_, Vec<Entry>)| Vec::from_iter(entries.iter().map(|e| e.data));
    let ours = Vec::from_iter(model.lists.iter().map(data));
    let mut theirs = ours.clone();
    match (below(5), &mut theirs[..]) {
        (1, _) => theirs.push(Vec::new()),
        (2, lists) => lists.reverse(),
        (3, [first, ..]) => first.reverse(),
        (4, [first, .., last]) => last.extend(first.pop()),
        _ => {}
    }
    let other = Pool::from_iter(theirs.iter().map(|list| items(list)));
    assert!(
        other.lists().map(|list| Vec::from_iter(list.iter().map(Item::data))).eq(theirs.clone())
    );
    let [ours, theirs] = [ours, theirs].map(|lists| {
        Vec::from_iter(lists.iter().map(|list| Vec::from_iter(list.iter().map(|data| data.rank))))
    });
    assert_eq!(*pool == other, ours == theirs);
}

pub fn read(World { pool, model }: &mut World) {
    let ((handle, found), (other, other_found)) = (model.handle(), model.handle());
    let beside = |found: Result<_, _>, by| {
        let (list, at): (usize, usize) = found.ok()?;
        model.lists[list].1.get(at.checked_add_signed(by)?)
    };
    let data = beside(found, 0).map(|entry| entry.data);
    assert_eq!(pool.check(handle), found.map(drop));
    assert_eq!(pool.resolve(handle.short()), data.map(|_| handle));
    assert_eq!([seen(pool.get(handle)), seen(pool.get_mut(handle))], [data; 2]);
    assert_eq!(
        [seen(pool.get_short(handle.short())), seen(pool.get_short_mut(handle.short()))],
        [data; 2]
    );
    assert_indexes(pool, handle.short(), data);
    assert_eq!(pool.list_of(handle), found.ok().map(|(list, _)| model.lists[list].0));
    assert_eq!(pool.next_handle(handle), beside(found, 1).and_then(|entry| entry.handle));
    assert_eq!(pool.prev_handle(handle), beside(found, -1).and_then(|entry| entry.handle));

    let both = data.zip(beside(other_found, 0).map(|entry| entry.data)).filter(|_| handle != other);
    let lent = pool.get_disjoint_mut([handle, other]);
    assert_eq!(lent.as_ref().map(|[a, b]| (a.data(), b.data())), both);
    write_through(lent.into_iter().flatten().collect());
}

pub fn insert(World { pool, model }: &mut World) {
    let ((handle, found), data, after) = (model.handle(), Data::any(), flip());
    let result = match after {
        true => pool.insert_after(handle, Item::new(data)),
        false => pool.insert_before(handle, Item::new(data)),
    };
    match result {
        Ok(new) => {
            let (list, at) = found.unwrap();
            model.list(list).insert(at + usize::from(after), Entry { data, handle: Some(new) });
        }
        Err(error) => assert_eq!((Err(error.reason), error.value.into_data()), (found, data)),
    }
}

pub fn insert_with(World { pool, model }: &mut World) {
    let ((handle, found), data, after) = (model.handle(), Data::any(), flip());
    let mut insert = |make: Make<'_>| match after {
        true => pool.insert_after_with(handle, make),
        false => pool.insert_before_with(handle, make),
    };
    let Ok((list, at)) = found else {
        return assert_eq!(insert(Box::new(|_| unreachable!())).err(), found.err());
    };
    let handle = Some(with_own_handle(Item::new(data), |make| insert(make).unwrap()));
    model.list(list).insert(at + usize::from(after), Entry { data, handle });
}

pub fn remove(World { pool, model }: &mut World) {
    let (handle, found) = model.handle();
    let expected = found.ok().map(|(list, at)| model.list(list).remove(at).data);
    assert_eq!(pool.remove(handle).map(Item::into_data), expected);
}

pub fn move_to_end(World { pool, model }: &mut World) {
    let ((handle, found), (id, to), back) = (model.handle(), model.id(), flip());
    let mut expected = || {
        let ((from, at), to) = (found?, to?);
        let (entry, to) = (model.list(from).remove(at), model.list(to));
        to.insert(if back { to.len() } else { 0 }, entry);
        Ok(())
    };
    let result = if back { pool.move_to_back(handle, id) } else { pool.move_to_front(handle, id) };
    assert_eq!(result, expected());
}

pub fn move_beside(World { pool, model }: &mut World) {
    let ((handle, from), (target, to), after) = (model.handle(), model.handle(), flip());
    let mut expected = || {
        let ((list, at), _) = (from?, to?);
        if handle != target {
            let entry = model.list(list).remove(at);
            let (list, at) = model.find(target)?;
            model.list(list).insert(at + usize::from(after), entry);
        }
        Ok(())
    };
    let result =
        if after { pool.move_after(handle, target) } else { pool.move_before(handle, target) };
    assert_eq!(result, expected());
}

pub fn swap(World { pool, model }: &mut World) {
    let ((a, at_a), (b, at_b)) = (model.handle(), model.handle());
    let mut expected = || {
        let ((list_a, at_a), (list_b, at_b)) = (at_a?, at_b?);
        let entry = model.list(list_a)[at_a];
        model.list(list_a)[at_a] = mem::replace(&mut model.list(list_b)[at_b], entry);
        Ok(())
    };
    assert_eq!(pool.swap(a, b), expected());
}

pub fn rotate_to(World { pool, model }: &mut World) {
    let (handle, found) = model.handle();
    assert_eq!(pool.rotate_to(handle), found.map(|(list, at)| model.list(list).rotate_left(at)));
}

pub fn splice(World { pool, model }: &mut World) {
    let ((to_id, to), (from_id, from), back) = (model.id(), model.id(), flip());
    let mut expected = || {
        let (to, from) = (to?, from?);
        let (moved, to) = (mem::take(model.list(from)), model.list(to));
        let at = if back { to.len() } else { 0 };
        to.splice(at..at, moved);
        Ok(())
    };
    let result = if back { pool.append(to_id, from_id) } else { pool.prepend(to_id, from_id) };
    assert_eq!(result, expected());
}

pub fn split_off(World { pool, model }: &mut World) {
    let (handle, found) = model.handle();
    let result = pool.split_off(handle);
    assert_eq!(result.err(), found.err());
    if let (Ok(id), Ok((list, at))) = (result, found) {
        let moved = model.list(list).split_off(at);
        model.lists.push((id, moved));
    }
}

/// The list and the positions from one element to another, each given as its list and its position.
fn range_between(
    (list, start): (usize, usize),
    (end_list, end): (usize, usize),
) -> Result<(usize, RangeInclusive<usize>), HandleError> {
    if list != end_list {
        return Err(HandleError::DifferentLists);
    }
    (start <= end).then_some((list, start..=end)).ok_or(HandleError::ReversedRange)
}

pub fn move_range(World { pool, model }: &mut World) {
    let [(first, start), (last, end), (target, to)] = [(); 3].map(|()| model.handle());
    let after = flip();
    let mut expected = || {
        let (start, end, (to_list, to)) = (start?, end?, to?);
        let (list, range) = range_between(start, end)?;
        if list == to_list && range.contains(&to) {
            return Err(HandleError::TargetInRange);
        }
        let moved: Vec<_> = model.list(list).drain(range).collect();
        let at = model.find(target)?.1 + usize::from(after);
        model.list(to_list).splice(at..at, moved);
        Ok(())
    };
    let result = match after {
        true => pool.move_range_after(first..=last, target),
        false => pool.move_range_before(first..=last, target),
    };
    assert_eq!(result, expected());
}

pub fn move_range_to_end(World { pool, model }: &mut World) {
    let [(first, start), (last, end)] = [(); 2].map(|()| model.handle());
    let ((id, to), back) = (model.id(), flip());
    let mut expected = || {
        let (start, end, to) = (start?, end?, to?);
        let (list, range) = range_between(start, end)?;
        let moved: Vec<_> = model.list(list).drain(range).collect();
        let at = if back { model.list(to).len() } else { 0 };
        model.list(to).splice(at..at, moved);
        Ok(())
    };
    let result = match back {
        true => pool.move_range_to_back(first..=last, id),
        false => pool.move_range_to_front(first..=last, id),
    };
    assert_eq!(result, expected());
}
