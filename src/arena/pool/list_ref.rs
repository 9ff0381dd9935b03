//! A reference to one list of an arena that has many.

use core::ptr;

use super::{Directory, ListSlot};
use crate::arena::storage::Arena;

/// One list of a [`Pool`](crate::Pool). Borrow it from the pool as `&pool[id]` or `&mut pool[id]`.
///
/// Each method has the same meaning and cost as on [`LinkedList`](crate::LinkedList), except that
/// an insertion may have to grow the storage of the whole pool. A pool's cursors are types of their
/// own, which have no `index` and cannot splice or split. To read, move or remove an element by its
/// handle, call the pool's method: the pool knows which list each element is in.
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
/// Like `str`, a `List` is unsized, and you can only have a reference to it. So a list cannot be
/// moved out of its pool:
///
/// ```compile_fail,E0277
/// # let mut pool = sentinel_list::Pool::<u8>::new();
/// # let id = pool.new_list();
/// let list = pool[id];
/// ```
///
/// A list cannot be swapped with a list of another pool either:
///
/// ```compile_fail,E0277
/// # let [mut pool, mut other] = [(); 2].map(|()| sentinel_list::Pool::<u8>::new());
/// # let (a, b) = (pool.new_list(), other.new_list());
/// std::mem::swap(&mut pool[a], &mut other[b]);
/// ```
///
/// A mutable reference to a list borrows the whole pool, so you can hold only one at a time. To
/// move elements between lists, use the pool's methods.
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
