//! What `docs/formats.md` says of the formats that work only in part.

use std::fmt::Display;
use std::{iter, mem};

use config::{Config, Environment};
use sentinel_list::{Handle, LinkedList, ListId, Pool, ShortHandle, keep_handles};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::format::Field;
use crate::format::Format::{BsonBytes, Cbor, Json, Ron, Toml, Yaml};
use crate::state::KeptField;

fn kept(len: u32) -> KeptField {
    KeptField { list: (0..len).collect() }
}

#[test]
fn csv_holds_ids() {
    let handle = LinkedList::new().push_back(());
    let ids = (handle, handle.short());
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(ids).unwrap();
    let bytes = writer.into_inner().unwrap();
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&*bytes);
    assert_eq!(reader.deserialize::<(Handle, ShortHandle)>().next().unwrap().unwrap(), ids);
}

#[test]
fn a_list_that_went_through_an_rmpv_value_does_not_load_with_rmp_serde() {
    let value = rmpv::ext::to_value(kept(3)).unwrap();
    let mut bytes = Vec::new();
    rmpv::encode::write_value(&mut bytes, &value).unwrap();
    assert!(rmp_serde::from_slice::<KeptField>(&bytes).is_err());

    let value = rmpv::decode::read_value(&mut &*bytes).unwrap();
    assert_eq!(rmpv::ext::from_value::<KeptField>(value).unwrap().list, [0, 1, 2]);
}

#[test]
fn an_empty_slot_takes_two_bytes_in_postcard_and_less_than_one_in_bitcode() {
    let mut sparse = kept(10_000);
    sparse.list.retain(|value| *value == 9999);
    assert!((20_000..20_100).contains(&postcard::to_allocvec(&sparse).unwrap().len()));

    let bytes = bitcode::serialize(&sparse).unwrap();
    assert!(bytes.len() < 5000, "{}", bytes.len());
    let KeptField { list } = bitcode::deserialize(&bytes).unwrap();
    assert!(list.entries().eq(sparse.list.entries()));
    assert!((10_000..10_008).contains(&list.capacity()));
}

#[test]
fn a_short_handle_survives_as_a_signed_integer_and_is_refused_as_a_float() {
    let short = ShortHandle::from_bits(12345678901234567890).unwrap();
    let signed = short.to_bits() as i64;
    assert_eq!(ShortHandle::from_bits(signed as u64), Some(short));
    assert!(serde_json::from_value::<ShortHandle>((short.to_bits() as f64).into()).is_err());

    // BSON's integers are signed, as a database's are. About half of these do not fit without the cast.
    let list = LinkedList::from_iter(0..100);
    let column = Vec::from_iter(list.handles().map(|handle| handle.short().to_bits() as i64));
    assert!(column.iter().any(|bits| *bits < 0) && column.iter().any(|bits| *bits > 0));
    let stored = BsonBytes.save(&Field { value: column }).unwrap();
    let column: Field<Vec<i64>> = BsonBytes.load(&stored).unwrap();
    let resolve = |bits| list.resolve(ShortHandle::from_bits(bits as u64)?);
    assert!(column.value.into_iter().map(resolve).eq(list.handles().map(Some)));
}

#[test]
fn config_rounds_a_large_short_handle_if_it_parses_the_environment() {
    fn through_environment<I: Display + DeserializeOwned>(id: I, parsing: bool) -> I {
        let variables = [("VALUE".into(), id.to_string())].into();
        let environment = Environment::default().source(Some(variables)).try_parsing(parsing);
        let config = Config::builder().add_source(environment).build().unwrap();
        config.try_deserialize::<Field<I>>().unwrap().value
    }

    let [fits, too_large] =
        [(1 << 63) - 1, (1 << 63) + 1].map(|bits| ShortHandle::from_bits(bits).unwrap());
    assert_eq!(through_environment(fits, true), fits);
    assert_ne!(through_environment(too_large, true), too_large);
    assert_eq!(through_environment(too_large, false), too_large);
    let handle = LinkedList::new().push_back(());
    assert_eq!(through_environment(handle, true), handle);
}

#[test]
fn a_tree_of_kept_lists_stops_loading_at_each_formats_depth_and_a_deeper_one_loads_from_a_pool() {
    #[derive(Default, Serialize, Deserialize)]
    struct Node {
        #[serde(with = "keep_handles")]
        children: LinkedList<Node>,
    }

    #[derive(Serialize, Deserialize)]
    struct Tree {
        #[serde(with = "keep_handles")]
        pool: Pool<ListId>,
        root: ListId,
    }

    let mut pool = Pool::new();
    let mut root = pool.new_list();
    for _ in 1..1000 {
        let child = mem::replace(&mut root, pool.new_list());
        pool[root].push_back(child);
    }
    let deep = Tree { pool, root };

    let nested =
        |levels| (1..levels).fold(Node::default(), |node, _| Node { children: [node].into() });
    for (format, limit) in [(Ron, 17), (Toml, 21), (Json, 32), (Yaml, 33), (Cbor, 65)] {
        let trip = |levels| format.load::<Node>(&format.save(&nested(levels))?);
        assert_eq!((1..100).find(|&levels| trip(levels).is_err()), Some(limit), "{format:?}");

        let Tree { pool, root } = format.load(&format.save(&deep).unwrap()).unwrap();
        assert_eq!(iter::successors(Some(root), |id| pool[*id].front().copied()).count(), 1000);
    }
}
