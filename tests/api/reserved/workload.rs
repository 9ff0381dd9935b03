//! Every kind of edit that must not call the allocator, at random, for each of the four types.

use std::hint::black_box;
use std::ops::RangeInclusive;

use fastrand::Rng;
use sentinel_list::{Bookmark, Handle, LinkedList, ListId, Pool, RankedList, WeightedList};

/// The lists that a pool has room for.
pub const LISTS: usize = 8;

/// Makes the random choices, in memory that it takes beforehand.
pub struct Picker {
    rng: Rng,
    /// The last handle that was seen in each slot. Some are stale, so refusals are tested too.
    seen: Vec<Handle>,
}

impl Picker {
    fn note(&mut self, handle: Handle) {
        self.seen[handle.slot()] = handle;
    }

    fn handle(&mut self) -> Handle {
        self.seen[self.rng.usize(3..self.seen.len())]
    }

    /// A short range, unless it starts at a stale handle.
    fn range(&mut self, next: impl Fn(Handle) -> Option<Handle>) -> RangeInclusive<Handle> {
        let first = self.handle();
        first..=(0..self.rng.u8(..4)).fold(first, |last, _| next(last).unwrap_or(last))
    }

    /// Work that takes linear time is done in proportion to the length, so that the test does not.
    fn affords_a_walk(&mut self, len: usize) -> bool {
        self.rng.usize(..=len) < 8
    }
}

/// Each method makes one edit, or one look-up, of a random kind.
pub trait Subject {
    fn len(&self) -> usize;
    /// Adds one element, and returns its handle unless a handle was refused.
    fn insert(&mut self, pick: &mut Picker) -> Option<Handle>;
    fn remove(&mut self, pick: &mut Picker);
    fn rearrange(&mut self, pick: &mut Picker);
    fn read(&mut self, pick: &mut Picker);
    /// Visits every element, and removes at most a few.
    fn walk(&mut self, pick: &mut Picker);
    fn empty(&mut self, pick: &mut Picker);
}

/// Evaluates one of the expressions, at random.
macro_rules! any_of {
    ($pick:ident: $($choice:expr),+ $(,)?) => {
        'chosen: {
            let mut left = $pick.rng.usize(..[$(stringify!($choice)),+].len());
            $(
                left = left.wrapping_sub(1);
                if left == usize::MAX {
                    let result = $choice;
                    break 'chosen result;
                }
            )+
            unreachable!()
        }
    };
}

/// Like `any_of`, but drops the result.
macro_rules! do_any_of {
    ($pick:ident: $($choice:expr),+ $(,)?) => {
        any_of!($pick: $(_ = black_box($choice)),+)
    };
}

/// The methods that the three single lists share. `$weight` follows each new value, and each `$more`
/// does something that only this type can.
macro_rules! single_list {
    ($list:ty, ($($weight:expr)?), $more_inserts:path, $more_moves:path, $more_reads:path) => {
        impl Subject for $list {
            fn len(&self) -> usize {
                LinkedList::len(self)
            }

            fn insert(&mut self, pick: &mut Picker) -> Option<Handle> {
                any_of!(pick:
                    Some(self.push_front(1 $(, $weight)?)),
                    Some(self.push_back(2 $(, $weight)?)),
                    Some(self.push_front_with(|_| 3 $(, $weight)?)),
                    Some(self.push_back_with(|_| 4 $(, $weight)?)),
                    Some(self.insert_at(self.len().min(70), 5 $(, $weight)?)),
                    Some(self.insert_sorted(u64::MAX $(, $weight)?)),
                    self.insert_before(pick.handle(), 6 $(, $weight)?).ok(),
                    self.insert_after(pick.handle(), 7 $(, $weight)?).ok(),
                    {
                        self.extend([(8 $(, $weight)?)]);
                        self.back_handle()
                    },
                    $more_inserts(self, pick),
                )
            }

            fn remove(&mut self, pick: &mut Picker) {
                do_any_of!(pick:
                    self.pop_front(),
                    self.pop_back(),
                    self.remove_at(-70),
                    <$list>::remove(self, pick.handle()),
                    self.drain(pick.range(|at| self.next_handle(at))).map(|mut drain| drain.next_back()),
                );
            }

            fn rearrange(&mut self, pick: &mut Picker) {
                let range = pick.range(|at| self.next_handle(at));
                do_any_of!(pick:
                    self.move_to_front(pick.handle()),
                    self.move_to_back(pick.handle()),
                    self.move_before(pick.handle(), pick.handle()),
                    self.move_after(pick.handle(), pick.handle()),
                    self.swap(pick.handle(), pick.handle()),
                    self.move_range_before(range, pick.handle()),
                    self.move_range_after(range, pick.handle()),
                    $more_moves(self, pick),
                );
            }

            fn read(&mut self, pick: &mut Picker) {
                let (handle, range) = (pick.handle(), pick.range(|at| self.next_handle(at)));
                do_any_of!(pick:
                    (self.front_mut().is_some(), self.back_mut().is_some(), self.get_mut(handle)),
                    (self.resolve(handle.short()), self.get_short_mut(handle.short())),
                    self.get_disjoint_mut([handle, pick.handle()]),
                    (self.handle_at(70), self.get_at_mut(-70)),
                    self.range(range).map(Iterator::max),
                    self.range_entries(range).map(Iterator::max),
                    self.range_mut(range).map(Iterator::max),
                    self.cursor(handle).map(|mut cursor| (cursor.move_next(), cursor.peek_prev())),
                    Bookmark::after(handle).advance(self),
                    $more_reads(self, pick),
                );
            }

            fn walk(&mut self, pick: &mut Picker) {
                let odds = self.len() + 3;
                do_any_of!(pick:
                    self.reverse(),
                    self.retain(|_| pick.rng.usize(..odds) > 2),
                    (self.iter().rev().max(), self.entries().max(), self.handles().max()),
                    self.entries_unordered().max(),
                    self.iter_mut().max(),
                    self.ring(pick.handle()).map(Iterator::max),
                    (self.contains(&0), self.find(|_| false), self.binary_search(&5)),
                    self.index_of(pick.handle()),
                );
            }

            fn empty(&mut self, pick: &mut Picker) {
                do_any_of!(pick: self.clear(), self.drain_all(), self.retain(|_| false));
            }
        }
    };
}

fn insert_by_cursor(list: &mut LinkedList<u64>, pick: &mut Picker) -> Option<Handle> {
    any_of!(pick:
        Some(list.cursor_mut(pick.handle()).ok()?.insert_after(1)),
        Some(list.cursor_back_mut().insert_before(2)),
        list.insert_after_with(pick.handle(), |_| 3).ok(),
    )
}

fn edit_plain(list: &mut LinkedList<u64>, pick: &mut Picker) {
    if !pick.affords_a_walk(list.len()) {
        return do_any_of!(pick: list.rotate_to(pick.handle()), list.rotate_left(3));
    }
    let odds = list.len() + 1;
    do_any_of!(pick:
        list.cursor_front_mut().remove_current(),
        list.extract_if(|_| pick.rng.usize(..odds) == 0).count(),
        list.dedup_by(|_, _| pick.rng.usize(..odds) == 0),
        list.remove_value(&7),
    );
}

fn read_plain(list: &mut LinkedList<u64>, _: &mut Picker) {
    black_box(list.entries_mut().nth_back(3));
}

fn insert_anywhere(list: &mut RankedList<u64>, pick: &mut Picker) -> Option<Handle> {
    Some(list.insert_at(pick.rng.usize(..=list.len()), 1))
}

fn edit_ranked(list: &mut RankedList<u64>, pick: &mut Picker) {
    if pick.affords_a_walk(list.len()) {
        return list.edit(|plain| edit_plain(plain, pick));
    }
    let [start, to] = [(); 2].map(|()| pick.rng.usize(..=list.len()));
    do_any_of!(pick:
        list.move_to_index(pick.handle(), to),
        list.move_to_sorted(pick.handle()),
        list.move_range_to_index(start..list.len().min(start + 3), to),
        list.drain_by_index(start..list.len().min(start + 1)),
    );
}

fn read_ranked(list: &mut RankedList<u64>, pick: &mut Picker) {
    let few = ..list.len().min(3);
    black_box((list.compare_positions(pick.handle(), pick.handle()).ok(), list.iter().nth(70)));
    black_box((list.partition_point(|value| *value < 5), list.entries_by_index(few).max()));
    black_box(list.entries_by_index_mut(few).max());
}

fn insert_weighted(list: &mut WeightedList<u64>, pick: &mut Picker) -> Option<Handle> {
    Some(list.insert_at(pick.rng.usize(..=list.len()), 1, pick.rng.u64(..100)))
}

fn edit_weighted(list: &mut WeightedList<u64>, pick: &mut Picker) {
    let at = pick.rng.usize(..=list.len());
    do_any_of!(pick:
        list.set_weight(pick.handle(), pick.rng.u64(..100)),
        list.move_to_index(pick.handle(), at),
        list.move_to_sorted(pick.handle()),
        list.drain_by_index(at..list.len().min(at + 1)),
    );
}

fn read_weighted(list: &mut WeightedList<u64>, pick: &mut Picker) {
    let offset = pick.rng.u64(..=list.total_weight());
    black_box((list.at_offset(offset), list.overlapping(offset..offset + 50).count()));
    black_box((list.offset_of(pick.handle()), list.iter_weighted().nth(70)));
}

single_list!(LinkedList<u64>, (), insert_by_cursor, edit_plain, read_plain);
single_list!(RankedList<u64>, (), insert_anywhere, edit_ranked, read_ranked);
single_list!(WeightedList<u64>, (10), insert_weighted, edit_weighted, read_weighted);

/// Makes a list if the pool has none.
fn any_list(pool: &mut Pool<u64>, pick: &mut Picker) -> ListId {
    let found = pool.lists().nth(pick.rng.usize(..pool.lists().len().max(1))).map(|list| list.id());
    found.unwrap_or_else(|| pool.new_list())
}

impl Subject for Pool<u64> {
    fn len(&self) -> usize {
        Pool::len(self)
    }

    fn insert(&mut self, pick: &mut Picker) -> Option<Handle> {
        let id = any_list(self, pick);
        any_of!(pick:
            Some(self[id].push_front(1)),
            Some(self[id].push_back_with(|_| 2)),
            Some(self[id].insert_sorted(u64::MAX)),
            Some(self[id].cursor_front_mut().insert_after(3)),
            self.insert_before(pick.handle(), 4).ok(),
            self.insert_after_with(pick.handle(), |_| 5).ok(),
            {
                self[id].extend([6]);
                self[id].back_handle()
            },
        )
    }

    fn remove(&mut self, pick: &mut Picker) {
        let (id, range) = (any_list(self, pick), pick.range(|at| self.next_handle(at)));
        do_any_of!(pick:
            self[id].pop_front(),
            self[id].pop_back(),
            self[id].drain(range),
            self[id].cursor_back_mut().remove_current(),
            Pool::remove(self, pick.handle()),
        );
    }

    fn rearrange(&mut self, pick: &mut Picker) {
        let ([id, other], handle) = ([(); 2].map(|()| any_list(self, pick)), pick.handle());
        let range = pick.range(|at| self.next_handle(at));
        do_any_of!(pick:
            self.move_to_front(handle, id),
            self.move_to_back(handle, id),
            self.move_before(handle, pick.handle()),
            self.move_after(handle, pick.handle()),
            self.swap(handle, pick.handle()),
            self.rotate_to(handle),
            self.move_range_before(range, handle),
            self.move_range_after(range, handle),
            self.move_range_to_front(range, id),
            self.move_range_to_back(range, id),
            self.move_list_before(id, other),
            (self.lists().len() < LISTS).then(|| self.new_list()),
            self[id].is_empty().then(|| self.remove_list(id)),
        );
    }

    fn read(&mut self, pick: &mut Picker) {
        let handle = pick.handle();
        do_any_of!(pick:
            (self.list_of(handle), self.resolve(handle.short()), self.get_mut(handle)),
            self.get_disjoint_mut([handle, pick.handle()]),
            self.cursor(handle).map(|mut cursor| (cursor.move_next(), cursor.peek_prev())),
            self.cursor_mut(handle).map(|cursor| cursor.as_cursor().peek_next().copied()),
        );
    }

    fn walk(&mut self, pick: &mut Picker) {
        let ([id, other], odds) = ([(); 2].map(|()| any_list(self, pick)), self.len() + 3);
        do_any_of!(pick:
            self[id].reverse(),
            self[id].retain(|_| pick.rng.usize(..odds) > 2),
            self[id].extract_if(|_| pick.rng.usize(..odds) == 0).count(),
            (self[id].iter().rev().max(), self[id].contains(&0), self.values().max()),
            self.entries_unordered().max(),
            (self[id].entries_mut().count(), self.values_mut().max()),
            self.append(id, other),
            self.prepend(id, other),
            (self.lists().len() < LISTS).then(|| self.split_off(pick.handle())),
        );
    }

    fn empty(&mut self, pick: &mut Picker) {
        let id = any_list(self, pick);
        do_any_of!(pick: self[id].clear(), self[id].drain_all(), self.remove_list(id));
        do_any_of!(pick: self.clear(), self.clear_elements());
    }
}

/// Work that fills a list to the last of its `room` and empties it, `rounds` times, with other edits all
/// along. The work itself takes no memory.
pub fn workload(room: usize, rounds: usize) -> impl FnMut(&mut dyn Subject) {
    let foreign = LinkedList::new().push_back(());
    let seen = vec![foreign; 3 + room + 2 * LISTS];
    let mut pick = Picker { rng: Rng::with_seed(room as u64), seen };
    let mut work_until = move |subject: &mut dyn Subject, len: usize, is_abrupt: bool| {
        while subject.len() != len {
            subject.rearrange(&mut pick);
            subject.read(&mut pick);
            if pick.affords_a_walk(subject.len()) {
                subject.walk(&mut pick);
            }
            if is_abrupt {
                subject.empty(&mut pick);
            } else if subject.len() > len {
                subject.remove(&mut pick);
            }
            for _ in 0..len.saturating_sub(subject.len()).min(5) {
                let new = subject.insert(&mut pick);
                new.into_iter().for_each(|handle| pick.note(handle));
            }
        }
    };
    move |subject| {
        for round in 0..rounds {
            work_until(subject, room, false);
            work_until(subject, 0, round % 2 == 1);
        }
    }
}
