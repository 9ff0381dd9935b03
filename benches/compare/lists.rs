//! One interface over the contenders, each using the best call it offers.

use fastrand::Rng;
use orx_linked_list::{DoublyEndsMut, DoublyIterable, DoublyIterableMut};

use crate::element::{Element, permutation};

pub type Ours<T> = sentinel_list::LinkedList<T>;
pub type Std<T> = std::collections::LinkedList<T>;
pub type Dlv<T> = dlv_list::VecList<T>;
pub type Index<T> = index_list::IndexList<T>;
pub type Orx<T> = orx_linked_list::DoublyListLazy<T>;
pub type Deque<T> = std::collections::VecDeque<T>;

pub const OURS: &str = "sentinel-list";
pub const STD: &str = "std";
pub const SLOTS: &str = "bare SlotMap";
pub const INTRUSIVE: &str = "intrusive";
pub const DLV: &str = "dlv-list";
pub const INDEX: &str = "index_list";
pub const ORX: &str = "orx";
pub const DEQUE: &str = "VecDeque";
pub const VEC: &str = "Vec";
pub const PIE: &str = "pie_core";
pub const LRU: &str = "lru";
pub const HASHLINK: &str = "hashlink";

pub trait Sequence<T: 'static>: Default {
    const NAME: &str;
    /// What an insertion returns.
    type Handle: Copy;
    /// What a removal returns and an insertion takes: the value, or a node that holds it.
    type Item: From<T>;

    fn collect(values: impl Iterator<Item = T>) -> Self;
    fn put_back(&mut self, item: Self::Item) -> Self::Handle;
    fn pop(&mut self) -> Option<Self::Item>;
    fn values(&self) -> impl Iterator<Item = &T>;
    fn values_backward(&self) -> impl Iterator<Item = &T>;
    fn change_each(&mut self, change: impl Fn(&mut T));

    #[inline]
    fn push(&mut self, value: T) -> Self::Handle {
        self.put_back(value.into())
    }

    /// Upkeep between batches, which is not timed. It may replace `handles`.
    fn tidy(&mut self, _handles: &mut Vec<Self::Handle>) {}

    /// The numbers below `len`, pushed in order.
    fn ordered(len: usize) -> Self
    where
        T: Element,
    {
        let mut list = Self::default();
        (0..len).for_each(|number| _ = list.push(T::new(number)));
        list
    }

    /// The same, with their handles.
    fn filled(len: usize) -> (Self, Vec<Self::Handle>)
    where
        T: Element,
    {
        let mut list = Self::default();
        let handles = (0..len).map(|number| list.push(T::new(number))).collect();
        (list, handles)
    }
}

/// A list that can be edited at a handle. Every handle given to it names one of its elements.
pub trait Editable<T: 'static>: Sequence<T> {
    fn promote(&mut self, handle: Self::Handle);
    fn take(&mut self, handle: Self::Handle) -> Option<Self::Item>;
    fn put_before(&mut self, handle: Self::Handle, item: Self::Item) -> Self::Handle;

    /// A list in which every element has gone to a random place.
    fn scattered(len: usize) -> Self
    where
        T: Element,
    {
        Self::shuffled(len).0
    }

    /// The same, with its handles.
    fn shuffled(len: usize) -> (Self, Vec<Self::Handle>)
    where
        T: Element,
    {
        let (mut list, handles) = Self::filled(len);
        permutation(len).into_iter().for_each(|number| list.promote(handles[number]));
        (list, handles)
    }

    /// A list in which `moved` different elements have each gone to a random place.
    fn partly_scattered(len: usize, moved: usize) -> Self
    where
        T: Element,
    {
        let (mut list, handles) = Self::filled(len);
        let mut rng = Rng::with_seed(2);
        // Each takes a random rank among the others, and the list is rebuilt in order of rank.
        let mut ranks: Vec<(usize, usize)> = (0..len).map(|number| (number, number)).collect();
        for &number in &permutation(len)[..moved] {
            ranks[number].0 = rng.usize(..len);
        }
        rng.shuffle(&mut ranks);
        ranks.sort_by_key(|&(rank, _)| rank);
        ranks.iter().rev().for_each(|&(_, number)| list.promote(handles[number]));
        list
    }
}

/// What a cache needs of a list, beyond [`Editable`].
pub trait Cacheable<T: 'static>: Editable<T> {
    fn last(&self) -> Option<Self::Handle>;
    fn value_mut(&mut self, handle: Self::Handle) -> &mut T;
}

/// Implements [`Sequence`] from the names that a list gives to pushing and popping.
macro_rules! sequence {
    ($list:ident, $name:ident, $handle:ty, $push:ident, $pop:ident $(, $tidy:item)?) => {
        impl<T: 'static> Sequence<T> for $list<T> {
            const NAME: &str = $name;
            type Handle = $handle;
            type Item = T;

            #[inline]
            fn collect(values: impl Iterator<Item = T>) -> Self {
                values.collect()
            }

            #[inline]
            fn put_back(&mut self, value: T) -> Self::Handle {
                self.$push(value)
            }

            #[inline]
            fn pop(&mut self) -> Option<T> {
                self.$pop()
            }

            #[inline]
            fn values(&self) -> impl Iterator<Item = &T> {
                self.iter()
            }

            #[inline]
            fn values_backward(&self) -> impl Iterator<Item = &T> {
                self.iter().rev()
            }

            #[inline]
            fn change_each(&mut self, change: impl Fn(&mut T)) {
                for value in self.iter_mut() {
                    change(value);
                }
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
        if self.node_utilization().num_closed_nodes >= self.len() {
            self.reclaim_closed_nodes();
            *handles = self.indices().collect();
        }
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
