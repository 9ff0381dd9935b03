//! One interface over the contenders, each using the best call it offers.

use std::collections::VecDeque;

use orx_linked_list::{DoublyEnds, DoublyEndsMut, DoublyIterable, DoublyIterableMut};

use crate::element::{Element, rng};

pub type Ours<T> = sentinel_list::LinkedList<T>;
pub type Std<T> = std::collections::LinkedList<T>;
pub type Dlv<T> = dlv_list::VecList<T>;
pub type Index<T> = index_list::IndexList<T>;
pub type Orx<T> = orx_linked_list::DoublyListLazy<T>;
pub type Deque<T> = VecDeque<T>;

pub const OURS: &str = "sentinel-list";
pub const STD: &str = "std";
pub const DLV: &str = "dlv-list";
pub const INDEX: &str = "index_list";
pub const ORX: &str = "orx";
pub const DEQUE: &str = "VecDeque";
pub const PIE: &str = "pie_core";
pub const LRU: &str = "lru";
pub const HASHLINK: &str = "hashlink";

pub trait Sequence<T: 'static>: Default + FromIterator<T> {
    const NAME: &str;
    /// What an insertion returns.
    type Handle: Copy;

    fn push(&mut self, value: T) -> Self::Handle;
    fn pop(&mut self) -> Option<T>;
    fn values(&self) -> impl DoubleEndedIterator<Item = &T>;
    fn values_mut(&mut self) -> impl Iterator<Item = &mut T>;

    /// Upkeep between rounds, which is not timed. It may replace `handles`.
    fn tidy(&mut self, _handles: &mut Vec<Self::Handle>) {}

    /// The numbers below `len`, with their handles.
    fn filled(len: usize) -> (Self, Vec<Self::Handle>)
    where
        T: Element,
    {
        let mut list = Self::default();
        let handles = (0..len).map(|number| list.push(T::new(number))).collect();
        (list, handles)
    }
}

/// A list that can be edited at a handle. Every handle given to it is live.
pub trait Editable<T: 'static>: Sequence<T> {
    fn promote(&mut self, handle: Self::Handle);
    fn take(&mut self, handle: Self::Handle) -> Option<T>;
    fn put_before(&mut self, handle: Self::Handle, value: T) -> Self::Handle;

    /// A filled list in which `moved` different elements have each gone to a random place.
    fn scattered(len: usize, moved: usize) -> Self
    where
        T: Element,
    {
        let (mut list, handles) = Self::filled(len);
        let mut rng = rng();
        let mut chosen: Vec<usize> = (0..len).collect();
        rng.shuffle(&mut chosen);
        // Each takes a random rank among the others, and the list is rebuilt in order of rank.
        let mut ranks: Vec<(usize, usize)> = (0..len).map(|number| (number, number)).collect();
        for &number in &chosen[..moved] {
            ranks[number].0 = rng.usize(..len);
        }
        rng.shuffle(&mut ranks);
        ranks.sort_by_key(|&(rank, _)| rank);
        ranks.iter().rev().for_each(|&(_, number)| list.promote(handles[number]));
        list
    }
}

/// A list with no cursor, which a pass must step through by handle.
pub trait Steppable<T: 'static>: Editable<T> {
    fn first(&self) -> Option<Self::Handle>;
    fn visit(&self, handle: Self::Handle) -> Option<(&T, Option<Self::Handle>)>;
}

/// Implements [`Sequence`] from the names that a list gives to pushing and popping.
macro_rules! sequence {
    ($list:ident, $name:ident, $handle:ty, $push:ident, $pop:ident $(, $tidy:item)?) => {
        impl<T: 'static> Sequence<T> for $list<T> {
            const NAME: &str = $name;
            type Handle = $handle;

            #[inline]
            fn push(&mut self, value: T) -> Self::Handle {
                self.$push(value)
            }

            #[inline]
            fn pop(&mut self) -> Option<T> {
                self.$pop()
            }

            #[inline]
            fn values(&self) -> impl DoubleEndedIterator<Item = &T> {
                self.iter()
            }

            #[inline]
            fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
                self.iter_mut()
            }

            $($tidy)?
        }
    };
}

sequence!(Ours, OURS, sentinel_list::Handle, push_back, pop_front);
sequence!(Std, STD, (), push_back, pop_front);
sequence!(Deque, DEQUE, (), push_back, pop_front);
sequence!(Dlv, DLV, dlv_list::Index<T>, push_back, pop_front);
sequence!(Index, INDEX, index_list::ListIndex, insert_last, remove_first);
sequence!(
    Orx,
    ORX,
    orx_linked_list::DoublyIdx<T>,
    push_back,
    pop_front,
    /// In its lazy mode this list reuses no node until it is told to, which ends its handles.
    fn tidy(&mut self, handles: &mut Vec<Self::Handle>) {
        self.reclaim_closed_nodes();
        *handles = self.indices().collect();
    }
);

impl<T: 'static> Editable<T> for Ours<T> {
    #[inline]
    fn promote(&mut self, handle: Self::Handle) {
        self.move_to_front(handle).unwrap();
    }

    #[inline]
    fn take(&mut self, handle: Self::Handle) -> Option<T> {
        self.remove(handle)
    }

    #[inline]
    fn put_before(&mut self, handle: Self::Handle, value: T) -> Self::Handle {
        self.insert_before(handle, value).unwrap()
    }
}

impl<T: 'static> Editable<T> for Dlv<T> {
    #[inline]
    fn promote(&mut self, handle: Self::Handle) {
        // It panics if asked to move an element next to itself.
        if let Some(front) = self.front_index().filter(|front| *front != handle) {
            self.move_before(handle, front);
        }
    }

    #[inline]
    fn take(&mut self, handle: Self::Handle) -> Option<T> {
        self.remove(handle)
    }

    #[inline]
    fn put_before(&mut self, handle: Self::Handle, value: T) -> Self::Handle {
        self.insert_before(handle, value)
    }
}

impl<T: 'static> Steppable<T> for Dlv<T> {
    fn first(&self) -> Option<Self::Handle> {
        self.front_index()
    }

    #[inline]
    fn visit(&self, handle: Self::Handle) -> Option<(&T, Option<Self::Handle>)> {
        Some((self.get(handle)?, self.get_next_index(handle)))
    }
}

impl<T: 'static> Editable<T> for Index<T> {
    #[inline]
    fn promote(&mut self, handle: Self::Handle) {
        assert!(self.shift_index_to_front(handle));
    }

    #[inline]
    fn take(&mut self, handle: Self::Handle) -> Option<T> {
        self.remove(handle)
    }

    #[inline]
    fn put_before(&mut self, handle: Self::Handle, value: T) -> Self::Handle {
        self.insert_before(handle, value)
    }
}

impl<T: 'static> Steppable<T> for Index<T> {
    fn first(&self) -> Option<Self::Handle> {
        Some(self.first_index())
    }

    /// Past the back it gives a null index, for which `get` answers `None`.
    #[inline]
    fn visit(&self, handle: Self::Handle) -> Option<(&T, Option<Self::Handle>)> {
        Some((self.get(handle)?, Some(self.next_index(handle))))
    }
}

impl<T: 'static> Editable<T> for Orx<T> {
    #[inline]
    fn promote(&mut self, handle: Self::Handle) {
        self.move_to_front(handle);
    }

    #[inline]
    fn take(&mut self, handle: Self::Handle) -> Option<T> {
        Some(self.remove(handle))
    }

    #[inline]
    fn put_before(&mut self, handle: Self::Handle, value: T) -> Self::Handle {
        self.insert_prev_to(handle, value)
    }
}

impl<T: 'static> Steppable<T> for Orx<T> {
    fn first(&self) -> Option<Self::Handle> {
        self.indices().next()
    }

    #[inline]
    fn visit(&self, handle: Self::Handle) -> Option<(&T, Option<Self::Handle>)> {
        Some((self.get(handle)?, self.next_idx_of(handle)))
    }
}

/// Calls `function::<List<T>, T>` for each of the lists.
macro_rules! each {
    ([$($list:ident),*], $function:ident::<$t:ty> $arguments:tt) => {
        $($function::<$crate::lists::$list<$t>, $t> $arguments;)*
    };
}
pub(crate) use each;
