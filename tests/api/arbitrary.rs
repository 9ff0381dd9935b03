//! Each type makes of a fuzzer's bytes what the matching `Vec` does.

use arbitrary::{Arbitrary, Unstructured};
use sentinel_list::{LinkedList, Pool, RankedList};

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
