//! The side table for a pool's lists, and the order book.

use std::collections::BTreeMap;

use sentinel_list::{Handle, ListId, Pool};

// From docs/pool.md:
#[derive(Clone, Default)]
struct Board {
    cards: Pool<&'static str>,
    names: Vec<&'static str>,
}

impl Board {
    fn add_column(&mut self, name: &'static str) -> ListId {
        let column = self.cards.new_list();
        self.set_name(column, name);
        column
    }

    fn set_name(&mut self, column: ListId, name: &'static str) {
        if self.names.len() <= column.slot() {
            self.names.resize(column.slot() + 1, "");
        }
        self.names[column.slot()] = name;
    }

    fn column_name(&self, card: Handle) -> Option<&str> {
        let column = self.cards.list_of(card)?;
        Some(self.names[column.slot()])
    }
}
// End of the copy.

#[test]
fn a_card_finds_its_columns_name_in_a_copy_and_in_a_reused_slot() {
    let mut original = Board::default();
    let [first, second] = ["Same"; 2].map(|name| original.add_column(name));
    let [gone, kept] = [first, second].map(|column| original.cards[column].push_back("card"));
    for mut board in [original.clone(), original] {
        board.cards.remove_list(first).unwrap();
        let third = board.add_column("New");
        assert_eq!(third.slot(), first.slot());
        assert_eq!(board.column_name(gone), None);
        assert_eq!(board.column_name(kept), Some("Same"));
        board.cards.append(third, second).unwrap();
        assert_eq!(board.column_name(kept), Some("New"));
        let split = board.cards.split_off(kept).unwrap();
        board.set_name(split, "Split");
        assert_eq!(board.column_name(kept), Some("Split"));
    }
    assert_eq!(Board::default().column_name(kept), None);
}

#[test]
fn a_purchase_passes_empty_levels_and_stops_at_an_empty_book() {
    let mut orders = Pool::from_iter([vec![], vec![5, 5], vec![9]]);
    let mut levels = BTreeMap::from_iter((100..).zip(orders.lists().map(|list| list.id())));
    // From docs/pool.md:
    let mut buy = |mut wanted: u32| {
        while let Some(best) = levels.first_entry().filter(|_| wanted > 0) {
            let Some(size) = orders[*best.get()].front_mut() else {
                orders.remove_list(best.remove()).unwrap();
                continue;
            };
            let traded = wanted.min(*size);
            wanted -= traded;
            *size -= traded;
            if *size == 0 {
                orders[*best.get()].pop_front();
            }
        }
        wanted
    };
    // End of the copy.
    assert_eq!(buy(0), 0);
    assert_eq!(buy(10), 0);
    assert_eq!(buy(10), 1);
    assert_eq!(buy(1), 1);
    assert_eq!((orders.lists().len(), levels.len()), (0, 0));
}
