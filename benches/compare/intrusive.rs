//! intrusive-collections' list of boxed nodes. A handle is a pointer, which nothing checks, so this
//! module is sound only because the rows keep [`Editable`]'s rule.

use std::cell::UnsafeCell;
use std::ptr;

use intrusive_collections::linked_list::CursorMut;
use intrusive_collections::{LinkedList, LinkedListLink, intrusive_adapter};

use crate::element::Element;
use crate::lists::{Cacheable, Editable, INTRUSIVE, Sequence};

pub struct Node<T> {
    link: LinkedListLink,
    /// The list lends its nodes only by shared reference.
    value: UnsafeCell<T>,
}

impl<T> Node<T> {
    #[inline]
    fn value(&self) -> &T {
        // SAFETY: whatever writes a value borrows the whole list mutably.
        unsafe { &*self.value.get() }
    }
}

impl<T> From<T> for Box<Node<T>> {
    #[inline]
    fn from(value: T) -> Self {
        Self::new(Node { link: LinkedListLink::new(), value: value.into() })
    }
}

intrusive_adapter!(pub Boxed<T> = Box<Node<T>>: Node<T> { link => LinkedListLink });

pub type Intrusive<T> = LinkedList<Boxed<T>>;

#[inline]
fn cursor_at<T>(list: &mut Intrusive<T>, node: *const Node<T>) -> CursorMut<'_, Boxed<T>> {
    // SAFETY: an `Editable` is given only handles of elements that it holds.
    unsafe { list.cursor_mut_from_ptr(node) }
}

/// Inserts before the cursor, and gives the pointer that the list now holds.
#[inline]
fn insert<T>(mut cursor: CursorMut<Boxed<T>>, node: Box<Node<T>>) -> *const Node<T> {
    cursor.insert_before(node);
    cursor.peek_prev().get_ptr().map_or(ptr::null(), |node| node.as_ptr())
}

impl<T: Element> Sequence<T> for Intrusive<T> {
    const NAME: &str = INTRUSIVE;
    type Handle = *const Node<T>;
    type Item = Box<Node<T>>;

    fn with_room(_: usize) -> Self {
        Self::default()
    }

    #[inline]
    fn put_back(&mut self, node: Self::Item) -> Self::Handle {
        insert(self.cursor_mut(), node)
    }

    #[inline]
    fn pop(&mut self) -> Option<Self::Item> {
        self.pop_front()
    }

    #[inline]
    fn values(&self) -> impl Iterator<Item = &T> {
        self.iter().map(Node::value)
    }

    #[inline]
    fn values_backward(&self) -> impl Iterator<Item = &T> {
        self.iter().rev().map(Node::value)
    }

    #[inline]
    fn change_each(&mut self, change: impl Fn(&mut T)) {
        for node in self.iter() {
            // SAFETY: the list owns its nodes and is borrowed mutably, and each comes once.
            change(unsafe { &mut *node.value.get() });
        }
    }
}

impl<T: Element> Editable<T> for Intrusive<T> {
    #[inline]
    fn promote(&mut self, handle: Self::Handle) {
        let node = cursor_at(self, handle).remove().unwrap();
        self.push_front(node);
    }

    #[inline]
    fn take(&mut self, handle: Self::Handle) -> Option<Self::Item> {
        cursor_at(self, handle).remove()
    }

    #[inline]
    fn put_before(&mut self, handle: Self::Handle, node: Self::Item) -> Self::Handle {
        insert(cursor_at(self, handle), node)
    }
}

impl<T: Element> Cacheable<T> for Intrusive<T> {
    #[inline]
    fn last(&self) -> Option<Self::Handle> {
        Some(self.back().get_ptr()?.as_ptr())
    }

    #[inline]
    fn with_value<R>(&mut self, handle: Self::Handle, work: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: the handle is of an element, which the list owns, and the list is borrowed mutably.
        work(unsafe { &mut *(*handle).value.get() })
    }
}
