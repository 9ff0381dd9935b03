//! Every operation with every argument, on every list of up to five elements, with a panic at
//! every point where user code runs. `MODEL_MAX_LEN` sets another length.

use std::vec::Vec;
use std::{println, thread};

use super::choice::{below, in_every_way};
use super::item::{Data, Item};
use super::mirror::{Mirror, World};
use super::ops::{self, Op, Reads};
use super::setting;

/// The second list, in operations that take two.
const OTHER_MAX_LEN: usize = 2;

fn max_len() -> usize {
    setting("MODEL_MAX_LEN", if cfg!(miri) { 1 } else { 5 })
}

fn fill(mirror: &mut Mirror, max_len: usize, value: fn() -> Data) {
    for _ in 0..below(max_len + 1) {
        mirror.model.issued.push(mirror.list.push_front(Item::new(value())));
    }
}

/// A list of any length up to the limit, which lies in memory in one of the ways that have their own
/// code: in slot order, in reverse, or scattered among many spare slots.
fn set_up(world: &mut World, reads: Reads) {
    let value = match reads {
        Reads::Links | Reads::OtherList => Data::any,
        Reads::Values | Reads::BothValues => Data::chosen,
    };
    fill(&mut world.this, max_len(), value);
    if matches!(reads, Reads::OtherList | Reads::BothValues) {
        fill(&mut world.other, OTHER_MAX_LEN.min(max_len()), value);
    }
    let list = &mut world.this.list;
    match below(3) {
        0 => list.reverse(),
        1 => {}
        _ => {
            list.reserve(100);
            let alternate: Vec<_> = list.handles().step_by(2).collect();
            alternate.into_iter().for_each(|handle| list.move_to_front(handle).unwrap());
        }
    }
    world.this.adopt();
    world.other.adopt();
}

/// Names the operation if a case fails.
struct Running(&'static Op);

impl Drop for Running {
    fn drop(&mut self) {
        if thread::panicking() {
            println!("in {:?}", self.0);
        }
    }
}

#[test]
fn every_operation_matches_the_model_on_every_small_list() {
    for op in ops::ALL {
        let _running = Running(op);
        let cases = in_every_way(|| {
            let mut world = World::new();
            set_up(&mut world, op.reads);
            world.step(op, true);
        });
        println!("{op:?}: {cases} cases");
    }
}
