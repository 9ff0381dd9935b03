//! A handle names its own element or nothing, in every copy.

use std::hash::{BuildHasher, RandomState};

use allocation_counter::measure;
use sentinel_list::{Bookmark, Handle, LinkedList};

use crate::support::{size, with_handles};

#[test]
fn lists_cloned_by_the_vec_macro_refuse_each_others_handles() {
    let mut queues = vec![LinkedList::new(); 2];
    let mine = queues[0].push_back("mine");
    queues[1].push_back("theirs");
    assert_eq!(queues[1].remove(mine), None);
    assert_eq!(queues, [["mine"], ["theirs"]]);
}

#[test]
fn a_handle_that_was_undone_stays_refused() {
    let mut doc = LinkedList::new();
    let snapshot = doc.clone();
    let undone = doc.push_back("undone");
    doc.clone_from(&snapshot);
    doc.push_back("new");
    assert_eq!(doc.get(undone), None);
}

#[test]
fn a_copy_gives_out_the_handles_that_it_inherited() {
    let (list, [a]) = with_handles([1]);
    let mut copy = list.clone();
    let b = copy.push_back(2);
    let mut copy = copy.clone();
    let c = copy.push_back(3);

    assert!(copy.handles().eq([a, b, c]));
    assert!(copy.entries_mut().rev().map(|(handle, _)| handle).eq([c, b, a]));
    assert_eq!([copy.front_handle(), copy.next_handle(a)], [Some(a), Some(b)]);
    assert_eq!([copy.handle_at(1), copy.binary_search(&2)], [Some(b); 2]);
    assert_eq!(copy.find_sequence(&[1, 2]), Some(a..=b));
    assert_eq!(copy.find_sequence_in(a.., &[1, 2]), Ok(Some(a..=b)));
    assert!(copy.matches_in(a.., &[1, 2]).unwrap().eq([a..=b]));
    assert!(copy.range_entries(a..=b).unwrap().eq([(a, &1), (b, &2)]));
    assert_eq!(copy.cursor_front().handle(), Some(a));
    assert_eq!(copy.cursor_mut(b).unwrap().handle(), Some(b));
    assert_eq!(copy.get_disjoint_mut([a, b, c]), Some([&mut 1, &mut 2, &mut 3]));
    assert!(format!("{:?}", copy.entries_mut()).contains(&format!("{a:?}")));

    let mut reader = Bookmark::new();
    assert_eq!(reader.advance(&copy), Ok(Some(&1)));
    assert_eq!(reader, Bookmark::after(a));

    let mut reported = Vec::new();
    copy.compact_with(|_, old, _| reported.push(old));
    assert_eq!(reported, [a, b, c]);
}

#[test]
fn a_copy_takes_at_most_12_more_bytes_a_slot_however_long_its_chain() {
    let bytes_after = |rounds: usize| {
        let mut list: LinkedList<u64> = (0..10).collect();
        let oldest = list.front_handle().unwrap();
        for _ in 1..rounds {
            list = list.clone();
            let value = list.pop_back().unwrap();
            list.push_back(value);
        }
        let bytes = measure(|| drop(std::hint::black_box(list.clone()))).bytes_total;
        assert_eq!(list.clone()[oldest], 0);
        bytes
    };
    // Unless a slot retires, which takes 2^31 rounds, the list keeps its 13. Ten can hold elements.
    // A first copy has only one issuer, and so needs no table of them.
    assert_eq!([1, size(1_000_000, 20)].map(bytes_after), [4, 12].map(|more| 13 * 32 + 10 * more));
}

#[test]
fn a_derived_comparison_or_hash_includes_the_handles() {
    #[derive(Clone, Debug, PartialEq, Hash)]
    struct Player(LinkedList<u8>, [Handle; 1]);

    let [this, that] = [with_handles([1]), with_handles([1])].map(|(list, ids)| Player(list, ids));
    let state = RandomState::new();
    assert_eq!(this, this.clone());
    assert_eq!(this.0, that.0);
    assert_ne!(this, that);
    assert_ne!(state.hash_one(&this), state.hash_one(&that));
}
