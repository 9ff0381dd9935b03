//! A `cdylib` that the tests load into Python, and stop in gdb.

use std::hint::black_box;

use sentinel_list::LinkedList;

#[inline(never)]
fn pause(in_use: &dyn Sync) {
    black_box(in_use);
}

#[unsafe(no_mangle)]
extern "C" fn make_a_list() {
    let list = LinkedList::from([1, 2, 3]);
    pause(&list);
}
