//! The list that a user would write on a bare `SlotMap`, in safe code.

use std::{iter, mem};

use slotmap::{DefaultKey as Key, SlotMap};

use crate::element::Element;
use crate::lists::{Cacheable, Editable, SLOTS, Sequence};

pub type Nodes<T> = SlotMap<Key, Node<T>>;

#[derive(Clone)]
pub struct Node<T> {
    prev: Option<Key>,
    next: Option<Key>,
    value: T,
}

/// A list apart from its nodes, so that many can share one map.
#[derive(Clone, Default)]
pub struct Ends {
    head: Option<Key>,
    tail: Option<Key>,
}

impl Ends {
    /// Makes what comes after `prev` be `to`. Before the head there is no node.
    #[inline]
    fn set_next<T>(&mut self, nodes: &mut Nodes<T>, prev: Option<Key>, to: Option<Key>) {
        *prev.map_or(&mut self.head, |prev| &mut nodes[prev].next) = to;
    }

    #[inline]
    fn set_prev<T>(&mut self, nodes: &mut Nodes<T>, next: Option<Key>, to: Option<Key>) {
        *next.map_or(&mut self.tail, |next| &mut nodes[next].prev) = to;
    }

    /// Always inlined, as our insertion is, so that the two are compared on their work alone.
    #[inline(always)]
    fn insert<T>(&mut self, nodes: &mut Nodes<T>, node: Node<T>) -> Key {
        let Node { prev, next, .. } = node;
        let key = nodes.insert(node);
        self.set_next(nodes, prev, Some(key));
        self.set_prev(nodes, next, Some(key));
        key
    }

    #[inline]
    fn remove<T>(&mut self, nodes: &mut Nodes<T>, key: Key) -> Option<T> {
        let Node { prev, next, value } = nodes.remove(key)?;
        self.set_next(nodes, prev, next);
        self.set_prev(nodes, next, prev);
        Some(value)
    }

    #[inline]
    pub fn unlink<T>(&mut self, nodes: &mut Nodes<T>, key: Key) {
        let Node { prev, next, .. } = nodes[key];
        self.set_next(nodes, prev, next);
        self.set_prev(nodes, next, prev);
    }

    #[inline]
    fn link<T>(&mut self, nodes: &mut Nodes<T>, prev: Option<Key>, key: Key, next: Option<Key>) {
        let node = &mut nodes[key];
        (node.prev, node.next) = (prev, next);
        self.set_next(nodes, prev, Some(key));
        self.set_prev(nodes, next, Some(key));
    }

    #[inline]
    pub fn link_back<T>(&mut self, nodes: &mut Nodes<T>, key: Key) {
        self.link(nodes, self.tail, key, None);
    }

    #[inline]
    pub fn push<T>(&mut self, nodes: &mut Nodes<T>, value: T) -> Key {
        self.insert(nodes, Node { prev: self.tail, next: None, value })
    }

    #[inline]
    pub fn pop<T>(&mut self, nodes: &mut Nodes<T>) -> Option<T> {
        self.remove(nodes, self.head?)
    }

    #[inline]
    pub fn append<T>(&mut self, nodes: &mut Nodes<T>, other: Self) {
        if let Some(head) = other.head {
            nodes[head].prev = self.tail;
            self.set_next(nodes, self.tail, other.head);
            self.tail = other.tail;
        }
    }

    /// Keeps the first `count` elements, and returns the rest if there are any.
    #[inline]
    pub fn split_off<T>(&mut self, nodes: &mut Nodes<T>, count: usize) -> Option<Self> {
        let head = (0..count).try_fold(self.head?, |key, _| nodes[key].next)?;
        let last = nodes[head].prev.take();
        self.set_next(nodes, last, None);
        Some(Self { head: Some(head), tail: mem::replace(&mut self.tail, last) })
    }

    #[inline]
    pub fn clear<T>(&mut self, nodes: &mut Nodes<T>) {
        while let Some(key) = self.head {
            self.head = nodes.remove(key).unwrap().next;
        }
        self.tail = None;
    }

    #[inline]
    pub fn values<'a, T>(&self, nodes: &'a Nodes<T>) -> impl Iterator<Item = &'a T> {
        walk(nodes, self.head, |node| node.next)
    }
}

#[inline]
fn walk<T>(
    nodes: &Nodes<T>,
    mut place: Option<Key>,
    step: impl Fn(&Node<T>) -> Option<Key>,
) -> impl Iterator<Item = &T> {
    iter::from_fn(move || {
        let node = &nodes[place?];
        place = step(node);
        Some(&node.value)
    })
}

#[derive(Clone)]
pub struct Slots<T> {
    nodes: Nodes<T>,
    ends: Ends,
}

impl<T> Slots<T> {
    #[inline]
    pub fn scan(&self) -> impl Iterator<Item = &T> {
        self.nodes.values().map(|node| &node.value)
    }
}

impl<T> Default for Slots<T> {
    fn default() -> Self {
        Self { nodes: Nodes::new(), ends: Ends::default() }
    }
}

impl<T: Element> Sequence<T> for Slots<T> {
    const NAME: &str = SLOTS;
    type Handle = Key;
    type Item = T;

    #[inline]
    fn with_room(len: usize) -> Self {
        Self { nodes: Nodes::with_capacity(len), ends: Ends::default() }
    }

    #[inline]
    fn put_back(&mut self, value: T) -> Key {
        self.ends.push(&mut self.nodes, value)
    }

    #[inline]
    fn pop(&mut self) -> Option<T> {
        self.ends.pop(&mut self.nodes)
    }

    #[inline]
    fn values(&self) -> impl Iterator<Item = &T> {
        self.ends.values(&self.nodes)
    }

    #[inline]
    fn values_backward(&self) -> impl Iterator<Item = &T> {
        walk(&self.nodes, self.ends.tail, |node| node.prev)
    }

    #[inline]
    fn change_each(&mut self, change: impl Fn(&mut T)) {
        let mut place = self.ends.head;
        while let Some(key) = place {
            let node = &mut self.nodes[key];
            change(&mut node.value);
            place = node.next;
        }
    }
}

impl<T: Element> Editable<T> for Slots<T> {
    #[inline]
    fn promote(&mut self, key: Key) {
        self.ends.unlink(&mut self.nodes, key);
        self.ends.link(&mut self.nodes, None, key, self.ends.head);
    }

    #[inline]
    fn take(&mut self, key: Key) -> Option<T> {
        self.ends.remove(&mut self.nodes, key)
    }

    #[inline]
    fn put_before(&mut self, key: Key, value: T) -> Key {
        let node = Node { prev: self.nodes[key].prev, next: Some(key), value };
        self.ends.insert(&mut self.nodes, node)
    }
}

impl<T: Element> Cacheable<T> for Slots<T> {
    #[inline]
    fn last(&self) -> Option<Key> {
        self.ends.tail
    }

    #[inline]
    fn with_value<R>(&mut self, key: Key, work: impl FnOnce(&mut T) -> R) -> R {
        work(&mut self.nodes[key].value)
    }
}
