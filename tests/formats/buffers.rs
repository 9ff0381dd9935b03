//! Ids inside the buffers and adapters of other crates, where the table in `places.rs` does not reach.

use std::io::{self, Read};

use sentinel_list::{Handle, ListId, Pool, ShortHandle};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_untagged::UntaggedEnumVisitor;
use serde_with::{As, DefaultOnError, PickFirst, Same, VecSkipError};

use crate::format::Format::{self, *};
use crate::format::{Field, Wrapper};
use crate::state::{KeptWhole, State};

type Ids = (Handle, ShortHandle, ListId);

const FORMATS: [Format; 7] =
    [Json, Yaml, MessagePack, MessagePackNamed, Cbor, BsonBytes, Bson3Bytes];

fn ids() -> Ids {
    let mut pool = Pool::new();
    let list = pool.new_list();
    let handle = pool[list].push_back(());
    (handle, handle.short(), list)
}

/// Saves `value`, loads it as an `L` in each format and wrapper, and shows `check` each result.
fn in_every_wrapper<L: DeserializeOwned>(value: impl Serialize, check: impl Fn(Format, L)) {
    let saved = Field { value };
    for format in FORMATS {
        for wrapper in Wrapper::ALL {
            println!("{format:?}, {wrapper:?}");
            let bytes = wrapper.save(format, &saved).unwrap();
            check(format, wrapper.load::<Field<L>>(format, &bytes).unwrap().value);
        }
    }
}

#[test]
fn kept_lists_are_not_replaced_by_the_default_of_default_on_error() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Lenient(#[serde(with = "As::<DefaultOnError>")] State);

    let mut loaded: State = Json.load(&Json.save(&State::worn()).unwrap()).unwrap();
    loaded.push(5);
    in_every_wrapper(State::worn(), |_, Lenient(state)| state.assert_holds(&[1, 3, 4]));
    in_every_wrapper(loaded, |_, Lenient(state)| state.assert_holds(&[1, 3, 4, 5]));
}

#[test]
fn vec_skip_error_keeps_the_handles_and_skips_other_data_in_a_text_format() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Lenient(#[serde(with = "As::<VecSkipError<Same>>")] Vec<Handle>);

    let [a, b] = [ids().0, ids().0];
    let colour = "255v127@0000000000000050".parse().unwrap();
    in_every_wrapper((a, [255, 127, 80], b), |format, Lenient(handles)| match format {
        Json | Yaml => assert_eq!(handles, [a, b]),
        _ => assert_eq!(handles, [a, colour, b]),
    });
}

#[test]
fn pick_first_does_not_take_a_small_number_for_an_id_in_a_text_format() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Picked(#[serde(with = "As::<PickFirst<(Same, Same)>>")] ShortHandle);

    let short = ids().1;
    in_every_wrapper(short, |_, Picked(loaded)| assert_eq!(loaded, short));
    for format in FORMATS {
        let loaded = format.load::<Field<Picked>>(&format.save(&Field { value: 7 }).unwrap());
        assert_eq!(loaded.is_err(), matches!(format, Json | Yaml), "{format:?}");
    }
}

#[typetag::serde]
trait Object {
    fn ids(&self) -> Ids;
}

#[derive(Serialize, Deserialize)]
struct Holder {
    handle: Handle,
    short: ShortHandle,
    list: ListId,
}

#[typetag::serde]
impl Object for Holder {
    fn ids(&self) -> Ids {
        (self.handle, self.short, self.list)
    }
}

fn object((handle, short, list): Ids) -> Box<dyn Object> {
    Box::new(Holder { handle, short, list })
}

#[test]
fn a_typetag_object_keeps_even_small_ids_where_the_format_stores_no_types() {
    let text = "5v3@000000000000002a";
    let ids = (text.parse().unwrap(), "7".parse().unwrap(), text.parse().unwrap());
    for format in [Bincode, Postcard] {
        let loaded: Box<dyn Object> = format.load(&format.save(&object(ids)).unwrap()).unwrap();
        assert_eq!(loaded.ids(), ids);
    }
}

#[test]
fn erased_serde_reads_ids_from_xml_and_csv() {
    type Erased = crate::format::Erased<ShortHandle>;

    let short = ids().1;
    let xml = quick_xml::se::to_string(&Field { value: short }).unwrap();
    assert_eq!(quick_xml::de::from_str::<Field<Erased>>(&xml).unwrap().value.0, short);

    let csv = format!("value\n{short}\n");
    let row = csv::Reader::from_reader(csv.as_bytes()).deserialize::<Field<Erased>>().next();
    assert_eq!(row.unwrap().unwrap().value.0, short);
}

/// serde-untagged hides the format from the buffer, as typetag does.
#[test]
fn a_small_number_loads_as_an_id_from_json_in_a_buffer_inside_serde_untagged() {
    #[derive(Deserialize)]
    #[serde(tag = "t")]
    enum Tagged {
        Only { id: ShortHandle },
    }

    let mut json = serde_json::Deserializer::from_str(r#"[{"t": "Only", "id": 7}]"#);
    let visitor = UntaggedEnumVisitor::new().seq(|items| items.deserialize());
    let [Tagged::Only { id }] = visitor.deserialize(&mut json).unwrap();
    assert_eq!(id.to_bits(), 7);
}

/// csv guesses that a field of digits is a number, when it fills a buffer.
#[test]
fn a_small_short_handle_loads_from_a_flattened_row_of_csv() {
    #[derive(Deserialize)]
    struct Row {
        #[serde(flatten)]
        inner: Field<ShortHandle>,
    }

    let row = csv::Reader::from_reader(&b"value\n3000000000\n"[..]).deserialize::<Row>().next();
    assert_eq!(row.unwrap().unwrap().inner.value.to_bits(), 3_000_000_000);
}

/// Its table is the one place where a small identity cannot be other data.
#[test]
fn a_kept_list_with_a_small_identity_loads_inside_a_buffer() {
    let issuer = "000000000000002a";
    let table = serde_json::json!({"identity": issuer, "issuers": [issuer], "slots": [[1, 0]]});
    let file = serde_json::json!({"format": 2, "handles": table, "values": [[3, 9]]});
    let handle: Handle = format!("3v1@{issuer}").parse().unwrap();
    let kept: KeptWhole = serde_json::from_value(file).unwrap();
    in_every_wrapper(kept, |_, KeptWhole(list)| assert_eq!(list[handle], 9));
}

mod content {
    pub struct ContentReader(pub &'static [u8]);
}

impl Read for content::ContentReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

#[test]
fn a_reader_that_is_named_like_a_buffer_does_not_let_a_rounded_number_in() {
    let read = |json| serde_json::from_reader::<_, ShortHandle>(content::ContentReader(json));
    assert!(read(b"12345678901234567000").is_err());
    assert_eq!(read(br#""12345678901234567890""#).unwrap().to_bits(), 12345678901234567890);
}
