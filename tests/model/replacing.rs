//! How many links the guide's recipe follows to replace every run in a selection.

macro_rules! test_recipe {
    ($module:ident, $list:ident) => {
        mod $module {
            use std::ops::RangeBounds;
            use std::vec::Vec;

            use crate::model::count::steps;
            use crate::{Handle, $list as LinkedList};

            include!("replacing/recipe.rs");

            /// The selection has a run in every ten elements, as has the `margin` on either side of it.
            fn steps_to_replace(selected: usize, margin: usize) -> usize {
                let mut list = LinkedList::from_iter((0..selected + 2 * margin).map(|at| at % 10));
                let [first, last] =
                    [margin, margin + selected - 1].map(|at| list.handle_at(at).unwrap());
                let steps = steps(|| replace_all(&mut list, first..=last, &[8, 9], &[10]));
                assert_eq!(list.iter().filter(|value| **value == 10).count(), selected / 10);
                steps
            }

            #[test]
            fn replacing_is_linear_in_the_selection_however_long_the_list_is() {
                for selected in if cfg!(miri) { [10, 20] } else { [100, 4000] } {
                    let [near, far] =
                        [2, 4].map(|times| steps_to_replace(selected, times * selected));
                    assert!((selected..=10 * selected).contains(&near), "{near} for {selected}");
                    assert_eq!(near, far);
                }
            }
        }
    };
}

test_recipe!(linked, LinkedList);
test_recipe!(ranked, RankedList);
