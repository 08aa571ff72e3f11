//! Golden images. Each comparison runs in a process of its own, which has its own environment.

use crate::{assert_contains, probe::Probe};
use dotpanel_sim::{Lcd, Picture};
use std::{env, fs, path::Path, process::Command};

/// The failure's message, if the comparison fails.
fn compare(golden: &Path, text: &str, is_update: bool) -> Option<String> {
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", "goldens::a_golden_is_missing_then_written_then_compared"])
        .envs([("GOLDEN", golden.to_str().unwrap()), ("TEXT", text)])
        .env("DOTPANEL_UPDATE_GOLDENS", if is_update { "1" } else { "0" })
        .env_remove("RUST_TEST_NOCAPTURE")
        .output()
        .unwrap();
    (!output.status.success()).then(|| String::from_utf8(output.stdout).unwrap())
}

#[test]
fn a_golden_is_missing_then_written_then_compared() {
    let lcd = Lcd::cells(4, 1);
    if let (Ok(golden), Ok(text)) = (env::var("GOLDEN"), env::var("TEXT")) {
        Probe::on(lcd, &text).assert_golden(golden);
        return;
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("goldens");
    let _ = fs::remove_dir_all(&folder);
    let (png, diff) = (folder.join("lamp.png"), folder.join("lamp.diff.png"));

    assert_contains(&compare(&png, "on", false).unwrap(), "DOTPANEL_UPDATE_GOLDENS=1");
    assert!(!png.exists() && folder.join("lamp.new.png").exists());
    assert_eq!(compare(&png, "on", true), None);
    assert_eq!(Picture::open(&png).unwrap(), Probe::on(lcd, "on").picture());

    assert_contains(&compare(&png, "off", false).unwrap(), "dots differ");
    let colors = image::open(&diff).unwrap().into_rgb8();
    for color in [[230, 0, 0], [0, 90, 255]] {
        assert!(colors.pixels().any(|pixel| pixel.0 == color));
    }
    assert_eq!(compare(&png, "on", false), None);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1, "a pass tidies up");

    let text = folder.join("lamp.txt");
    assert_eq!(compare(&text, "on", true), None);
    assert_eq!(fs::read_to_string(&text).unwrap(), "on  \n");
    assert_eq!(compare(&text, "on", false), None);
    assert_contains(&compare(&text, "off", false).unwrap(), "but the display shows\noff");
}
