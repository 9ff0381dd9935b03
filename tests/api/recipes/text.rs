//! The recipes that measure a text with weighted lists.

use sentinel_list::WeightedList;

// From docs/weighted.md:
type Lines = WeightedList<String>;

fn line_and_column(lines: &Lines, byte: u64) -> Option<(usize, u64)> {
    let (line, column) = lines.at_offset(byte)?;
    Some((lines.index_of(line)?, column))
}

fn byte_offset(lines: &Lines, line: usize, column: u64) -> Option<u64> {
    let line = lines.handle_at(line)?;
    if column < lines.weight(line)? { Some(lines.offset_of(line)? + column) } else { None }
}
// End of the copy.

#[test]
fn each_byte_has_a_line_and_a_column_and_nothing_past_an_end_does() {
    for text in ["", "\n", "é\n\nsame\nsame"] {
        let weighed = text.split('\n').map(|line| (line.into(), line.len() as u64 + 1));
        let (lines, end): (Lines, _) = (weighed.collect(), text.len() as u64);
        for byte in 0..=end {
            let (line, column) = line_and_column(&lines, byte).unwrap();
            assert_eq!(byte_offset(&lines, line, column), Some(byte));
        }
        assert_eq!(line_and_column(&lines, end + 1), None);
        assert_eq!(byte_offset(&lines, 0, u64::MAX), None);
        assert_eq!(byte_offset(&lines, lines.len(), 0), None);
    }
}

// From docs/weighted.md:
#[derive(Default)]
struct Text {
    bytes: WeightedList<String>,
    units: WeightedList<()>,
}

impl Text {
    fn insert_line(&mut self, position: usize, line: &str) {
        self.bytes.insert_at(position, line.into(), line.len() as u64);
        self.units.insert_at(position, (), line.encode_utf16().count() as u64);
    }

    fn remove_line(&mut self, position: usize) {
        self.bytes.remove_at(position);
        self.units.remove_at(position);
    }

    /// Returns `None` if `byte` is inside a character, or past the end.
    fn utf16_offset(&self, byte: u64) -> Option<u64> {
        if byte == self.bytes.total_weight() {
            return Some(self.units.total_weight());
        }
        let (line, within) = self.bytes.at_offset(byte)?;
        let same_line = self.units.handle_at(self.bytes.index_of(line)?)?;
        let before = self.bytes[line].get(..within as usize)?;
        Some(self.units.offset_of(same_line)? + before.encode_utf16().count() as u64)
    }
}
// End of the copy.

#[test]
fn each_boundary_of_a_character_has_its_utf16_offset_and_no_other_byte_does() {
    let mut lines = vec!["café\n", "", "🦀 crab\n", "🦀 crab\n"];
    let mut text = Text::default();
    lines.iter().for_each(|line| text.insert_line(99, line));
    text.remove_line(99);
    while !lines.is_empty() {
        let whole = lines.concat();
        for byte in 0..=whole.len() + 1 {
            let units = whole.get(..byte).map(|before| before.encode_utf16().count() as u64);
            assert_eq!(text.utf16_offset(byte as u64), units);
        }
        lines.remove(0);
        text.remove_line(0);
    }
    assert_eq!([0, 1].map(|byte| text.utf16_offset(byte)), [Some(0), None]);
}
