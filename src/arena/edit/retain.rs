//! Removing the elements that a scan refuses, when the test or a destructor may panic.

use alloc::vec::Vec;

use super::exhaust;
use crate::arena::handles::Handle;
use crate::arena::key::Key;
use crate::arena::storage::{Arena, Layout};

/// Removes its elements when it is dropped. They must wait for the scan to end, because a removal writes
/// to the neighbours, and slotmap cannot resume a scan.
struct Refused<'a, T, L: Layout> {
    arena: &'a mut Arena<T, L>,
    keys: Vec<Key>,
}

impl<T, L: Layout> Drop for Refused<'_, T, L> {
    fn drop(&mut self) {
        exhaust(self.keys.iter().map(|&key| self.arena.remove(key)));
    }
}

impl<T, L: Layout> Arena<T, L> {
    pub(crate) fn retain_unordered(&mut self, mut keep: impl FnMut(Handle, &mut T) -> bool) {
        let Refused { arena, keys } = &mut Refused { arena: self, keys: Vec::new() };
        for (handle, value) in arena.scan_mut() {
            if !keep(handle, value) {
                keys.push(handle.key);
            }
        }
    }
}
