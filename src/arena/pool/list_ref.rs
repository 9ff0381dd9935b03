//! A reference to one list of an arena that has many.

use core::ptr;

use super::{Directory, ListSlot};
use crate::arena::storage::Arena;

/// One list of a [`Pool`](crate::Pool), which lends it as `&pool[id]` or `&mut pool[id]`.
///
/// Its methods mean and cost what [`LinkedList`](crate::LinkedList)'s do, whatever the size of the
/// rest of the pool. Those that take a handle are on the pool, which knows each element's list.
///
/// ```
/// use sentinel_list::pool::{List, Pool};
///
/// fn top_up(queue: &mut List<u32>) {
///     queue.extend([3, 1, 2]);
///     queue.sort();
/// }
///
/// let mut pool = Pool::new();
/// let id = pool.new_list();
/// top_up(&mut pool[id]);
/// assert_eq!(pool[id], [1, 2, 3]);
/// ```
///
/// Like `str`, it is unsized, and only ever behind a reference. So it cannot be moved out:
///
/// ```compile_fail,E0277
/// # let mut pool = sentinel_list::Pool::<u8>::new();
/// # let id = pool.new_list();
/// let list = pool[id];
/// ```
///
/// Nor can it be swapped with the list of another pool:
///
/// ```compile_fail,E0277
/// # let [mut pool, mut other] = [(); 2].map(|()| sentinel_list::Pool::<u8>::new());
/// # let (a, b) = (pool.new_list(), other.new_list());
/// std::mem::swap(&mut pool[a], &mut other[b]);
/// ```
///
/// A mutable reference borrows the whole pool, so there is one at a time. The pool's own methods
/// move elements between lists.
///
/// ```compile_fail,E0499
/// # let mut pool = sentinel_list::Pool::new();
/// # let (a, b) = (pool.new_list(), pool.new_list());
/// let (first, second) = (&mut pool[a], &mut pool[b]);
/// first.push_back(1);
/// second.push_back(2);
/// ```
#[repr(C)]
pub struct List<T> {
    pub(crate) arena: Arena<T, Directory>,
    /// It takes no memory. Its length, which is part of the reference, is the list's slot.
    slot: [()],
}

impl<T> List<T> {
    #[inline]
    pub(crate) fn slot(&self) -> ListSlot {
        ListSlot(self.slot.len())
    }
}

impl<T> Arena<T, Directory> {
    #[inline]
    pub(crate) fn list_ref(&self, list: ListSlot) -> &List<T> {
        let wide = ptr::slice_from_raw_parts(ptr::from_ref(self).cast::<()>(), list.0);
        // SAFETY: a `List` is the arena and then a slice that is empty in bytes whatever its length,
        // so it covers exactly the memory that `self` borrows.
        unsafe { &*(wide as *const List<T>) }
    }

    #[inline]
    pub(crate) fn list_mut(&mut self, list: ListSlot) -> &mut List<T> {
        let wide = ptr::slice_from_raw_parts_mut(ptr::from_mut(self).cast::<()>(), list.0);
        // SAFETY: as for `list_ref`.
        unsafe { &mut *(wide as *mut List<T>) }
    }
}
