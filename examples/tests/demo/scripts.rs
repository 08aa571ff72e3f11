//! `--script`, as people save their files.

use crate::Folder;
use std::fs::File;

const SCRIPT: &str = "# Größe\ndown\n\nok\nturn 2 # two rows\n";

#[test]
fn every_encoding_and_line_end_gives_the_same_picture() {
    let folder = Folder::new("encodings");
    let expected = folder.pbm("reference --keys 'down ok turn 2'");
    assert!(expected != folder.pbm("reference"));
    let marked = format!("\u{FEFF}{}", SCRIPT.replace('\n', "\r\n"));
    let variants: [(&str, Vec<u8>); 9] = [
        ("plain", SCRIPT.into()),
        ("capitals", SCRIPT.to_uppercase().into()),
        ("old Mac", SCRIPT.replace('\n', "\r").into()),
        ("Latin-1", SCRIPT.chars().map(|character| character as u8).collect()),
        ("marked UTF-8", marked.clone().into()),
        ("UTF-16LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("unmarked UTF-16", SCRIPT.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        (
            "UTF-32",
            marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
        ),
    ];
    for (name, bytes) in variants {
        folder.write("in.keys", bytes);
        assert!(folder.pbm("reference --script in.keys") == expected, "{name}");
    }
}

#[test]
fn a_bad_script_is_refused_before_anything_is_written() {
    let folder = Folder::new("bad-scripts");
    let line = "--headless --script in.keys --screenshot out.pbm";
    folder.write("in.keys", "down\r\n\r\nrihgt\r\n");
    folder.refuses(line, "in.keys: line 3: unknown word `rihgt`. Did you mean `right`?");
    folder.write("in.keys", [0x89, b'P', b'N', b'G', 0x1B, 0]);
    folder.refuses(line, "line 1: unknown word");
    File::create(folder.0.join("in.keys")).unwrap().set_len((16 << 20) + 1).unwrap();
    folder.refuses(line, "limit of 16 MiB");
    folder.write("in.keys", "");
    assert!(!folder.0.join("out.pbm").exists());
}
