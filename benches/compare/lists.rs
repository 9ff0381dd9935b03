//! One interface over the contenders, each using the best call it offers.

use fastrand::Rng;
use index_list::ListIndex;
use orx_fixed_vec::FixedVec;
use orx_linked_list::{Doubly, DoublyEndsMut, DoublyIdx, DoublyIterable, DoublyIterableMut};
use orx_selfref_col::Node;
use sentinel_list::Handle;
use slot_list::{Slot, Storage};

use crate::element::{Element, permutation};
use crate::row::EDITS;

pub type Ours<T> = sentinel_list::LinkedList<T>;
pub type Std<T> = std::collections::LinkedList<T>;
pub type Dlv<T> = dlv_list::VecList<T>;
pub type Index<T> = index_list::IndexList<T>;
pub type Orx<T> = orx_linked_list::DoublyListLazy<T>;
pub type OrxFixed<T> = orx_linked_list::DoublyListLazy<T, FixedVec<Node<Doubly<T>>>>;
pub type SlotNodes<T> = slot_list::NodesList<T, u32>;
pub type SlotNodes64<T> = slot_list::NodesList<T, usize>;
pub type SlotPacked<T> = slot_list::PackedLinksList<T, u32>;
pub type SlotSplit<T> = slot_list::SplitList<T, u32>;
pub type SlotSplit16<T> = slot_list::SplitList<T, u16>;
pub type Deque<T> = std::collections::VecDeque<T>;

pub const OURS: &str = "sentinel-list";
pub const STD: &str = "std";
pub const SLOTS: &str = "bare SlotMap";
pub const INTRUSIVE: &str = "intrusive";
pub const DLV: &str = "dlv-list";
pub const INDEX: &str = "index_list";
pub const ORX: &str = "orx";
pub const SLOT_LIST: &str = "slot-list";
pub const DEQUE: &str = "VecDeque";
pub const VEC: &str = "Vec";
pub const PIE: &str = "pie_core";
pub const LRU: &str = "lru";
pub const HASHLINK: &str = "hashlink";

pub trait Sequence<T: Element>: Sized {
    /// A peer's name may end with a configuration in brackets. The report takes the fastest in each row.
    const NAME: &str;
    /// What an insertion returns.
    type Handle: Copy;
    /// What a removal returns and an insertion takes: the value, or a node that holds it.
    type Item: From<T>;

    fn with_room(len: usize) -> Self;
    fn put_back(&mut self, item: Self::Item) -> Self::Handle;
    fn pop(&mut self) -> Option<Self::Item>;
    fn values(&self) -> impl Iterator<Item = &T>;
    fn values_backward(&self) -> impl Iterator<Item = &T>;
    fn change_each(&mut self, change: impl Fn(&mut T));

    #[inline]
    fn push(&mut self, value: T) -> Self::Handle {
        self.put_back(value.into())
    }

    /// Reserves first, which index_list's own `collect` does not.
    #[inline]
    fn collect(values: impl Iterator<Item = T>) -> Self {
        let mut list = Self::with_room(values.size_hint().0);
        values.for_each(|value| _ = list.push(value));
        list
    }

    /// Upkeep between batches, which is not timed. It may replace `handles`.
    fn tidy(&mut self, _handles: &mut Vec<Self::Handle>) {}

    /// The numbers below `len`, pushed in order.
    fn ordered(len: usize) -> Self {
        Self::filled(len).0
    }

    /// The same, with their handles.
    fn filled(len: usize) -> (Self, Vec<Self::Handle>) {
        let mut list = Self::with_room(len);
        let handles = (0..len).map(|number| list.push(T::new(number))).collect();
        (list, handles)
    }
}

/// A list that can be edited at a handle. Every handle given to it names one of its elements.
pub trait Editable<T: Element>: Sequence<T> {
    fn promote(&mut self, handle: Self::Handle);
    fn take(&mut self, handle: Self::Handle) -> Option<Self::Item>;
    fn put_before(&mut self, handle: Self::Handle, item: Self::Item) -> Self::Handle;

    /// A list in which every element has gone to a random place.
    fn scattered(len: usize) -> Self {
        Self::shuffled(len).0
    }

    /// The same, with its handles.
    fn shuffled(len: usize) -> (Self, Vec<Self::Handle>) {
        let (mut list, handles) = Self::filled(len);
        permutation(len).into_iter().for_each(|number| list.promote(handles[number]));
        (list, handles)
    }

    /// A list in which `moved` different elements have each gone to a random place.
    fn partly_scattered(len: usize, moved: usize) -> Self {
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
pub trait Cacheable<T: Element>: Editable<T> {
    fn last(&self) -> Option<Self::Handle>;
    fn with_value<R>(&mut self, handle: Self::Handle, work: impl FnOnce(&mut T) -> R) -> R;
}

/// Implements [`Sequence`] from a list's own functions, with any more methods written out last.
macro_rules! sequence {
    ($list:ident, $name:expr, $handle:ty, $new:expr, $push:expr, $pop:ident $(, $more:item)*) => {
        impl<T: Element> Sequence<T> for $list<T> {
            const NAME: &str = $name;
            type Handle = $handle;
            type Item = T;

            #[inline]
            fn with_room(len: usize) -> Self {
                $new(len)
            }

            #[inline]
            fn put_back(&mut self, value: T) -> Self::Handle {
                $push(self, value)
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

            $(#[inline] $more)*
        }
    };
}

#[inline]
fn push_slot<T, S: Storage<T>>(list: &mut slot_list::List<T, S>, value: T) -> Slot {
    list.push_back(value);
    list.back_slot().unwrap()
}

sequence! {
    Ours, OURS, Handle, Self::with_capacity, Self::push_back, pop_front,
    fn collect(values: impl Iterator<Item = T>) -> Self { values.collect() }
}
sequence! {
    Deque, DEQUE, (), Self::with_capacity, Self::push_back, pop_front,
    fn collect(values: impl Iterator<Item = T>) -> Self { values.collect() }
}
sequence!(Std, STD, (), |_| Self::new(), Self::push_back, pop_front);
sequence!(Dlv, DLV, dlv_list::Index<T>, Self::with_capacity, Self::push_back, pop_front);
sequence!(Index, INDEX, ListIndex, Self::with_capacity, Self::insert_last, remove_first);
sequence!(Orx, ORX, DoublyIdx<T>, |_| Self::new(), Self::push_back, pop_front);
sequence!(SlotNodes, "slot-list (Nodes)", Slot, Self::with_capacity, push_slot, pop_front);
sequence!(SlotNodes64, "slot-list (Nodes, usize)", Slot, Self::with_capacity, push_slot, pop_front);
sequence!(SlotPacked, "slot-list (Packed)", Slot, Self::with_capacity, push_slot, pop_front);
sequence!(SlotSplit, "slot-list (Split)", Slot, Self::with_capacity, push_slot, pop_front);
sequence!(SlotSplit16, "slot-list (Split, u16)", Slot, Self::with_capacity, push_slot, pop_front);
// Lazy orx reuses no node until it is told to, which ends its handles. So edits need spare room.
sequence! {
    OrxFixed, "orx (fixed)", DoublyIdx<T>, |len| Self::with_fixed_capacity(2 * len + EDITS),
    Self::push_back, pop_front,
    fn collect(values: impl Iterator<Item = T>) -> Self {
        let mut list = Self::with_fixed_capacity(values.size_hint().0);
        values.for_each(|value| _ = list.push_back(value));
        list
    },
    fn tidy(&mut self, handles: &mut Vec<Self::Handle>) {
        if self.node_utilization().num_closed_nodes >= self.len() {
            self.reclaim_closed_nodes();
            *handles = self.indices().collect();
        }
    }
}

/// Implements [`Editable`] from the bodies of `promote`, `take` and `put_before`.
macro_rules! editable {
    ($($list:ident),+: |$this:ident, $at:ident, $value:ident| $promote:expr, $take:expr, $put:expr) => {
        $(impl<T: Element> Editable<T> for $list<T> {
            #[inline]
            fn promote(&mut $this, $at: Self::Handle) { $promote }
            #[inline]
            fn take(&mut $this, $at: Self::Handle) -> Option<T> { $take }
            #[inline]
            fn put_before(&mut $this, $at: Self::Handle, $value: T) -> Self::Handle { $put }
        })+
    };
}

editable! { Ours: |self, at, value|
    self.move_to_front(at).unwrap(), self.remove(at), self.insert_before(at, value).unwrap()
}
editable! { Index: |self, at, value|
    assert!(self.shift_index_to_front(at)), self.remove(at), self.insert_before(at, value)
}
editable! { Dlv: |self, at, value|
    // It panics if asked to move an element next to itself.
    if let Some(front) = self.front_index().filter(|front| *front != at) {
        self.move_before(at, front);
    },
    self.remove(at), self.insert_before(at, value)
}
editable! { SlotNodes, SlotPacked, SlotSplit, SlotSplit16: |self, at, value|
    self.move_to_front(at).unwrap(), self.remove_slot(at),
    {
        let mut cursor = self.cursor_at_mut(at).unwrap();
        cursor.insert_before(value);
        cursor.move_prev();
        cursor.slot().unwrap()
    }
}
// Only the default storage removes or inserts at a handle. Going by way of an end is faster even so.
editable! { OrxFixed: |self, at, value|
    self.move_to_front(at),
    {
        self.move_to_front(at);
        self.pop_front()
    },
    {
        let new = self.push_back(value);
        self.move_prev_to(new, at);
        new
    }
}

impl<T: Element, S: Storage<T>> Cacheable<T> for slot_list::List<T, S>
where
    Self: Editable<T, Handle = Slot>,
{
    #[inline]
    fn last(&self) -> Option<Slot> {
        self.back_slot()
    }

    #[inline]
    fn with_value<R>(&mut self, slot: Slot, work: impl FnOnce(&mut T) -> R) -> R {
        work(self.cursor_at_mut(slot).unwrap().current().unwrap())
    }
}
