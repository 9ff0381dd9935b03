//! Each type makes of a fuzzer's bytes what the matching `Vec` does.

use arbitrary::{Arbitrary, Unstructured};
use sentinel_list::{LinkedList, Pool, RankedList, WeightedList};

use crate::support::size;

/// What both of the trait's methods make, printed.
fn made<A: for<'a> Arbitrary<'a> + std::fmt::Debug>(bytes: &[u8]) -> String {
    let mut input = Unstructured::new(bytes);
    format!("{:?} {:?}", A::arbitrary(&mut input), A::arbitrary_take_rest(input))
}

#[test]
fn the_same_bytes_give_the_same_values() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in 0..size(200, 20) {
        // An odd byte means "one more", so most bytes are odd.
        let bytes: Vec<_> = (0..len).map(|_| rng.u8(..) | u8::from(rng.bool())).collect();
        assert_eq!(made::<LinkedList<u8>>(&bytes), made::<Vec<u8>>(&bytes));
        assert_eq!(made::<RankedList<u8>>(&bytes), made::<Vec<u8>>(&bytes));
        assert_eq!(made::<Pool<u8>>(&bytes), made::<Vec<Vec<u8>>>(&bytes));
    }
    assert_eq!(made::<Pool<u8>>(&[1, 1, 7, 0, 0, 1, 1, 8]), "Ok([[7]]) Ok([[8]])");
}

#[test]
fn each_weight_is_lowered_to_the_room_that_is_left() {
    let bytes = |weights: [u64; 4]| {
        let pairs = weights.map(|weight| [&[1, 7][..], &weight.to_le_bytes()].concat());
        [pairs.concat(), vec![0], pairs.concat()].concat()
    };
    let (fitting, excessive) = ([5, 0, u64::MAX - 5, 0], [5, 0, u64::MAX - 1, 9]);
    let expected = made::<Vec<(u8, u64)>>(&bytes(fitting));
    assert_eq!(expected.matches("(7, 5)").count(), 2);
    assert_eq!(made::<WeightedList<u8>>(&bytes(fitting)), expected);
    assert_eq!(made::<WeightedList<u8>>(&bytes(excessive)), expected);
}
