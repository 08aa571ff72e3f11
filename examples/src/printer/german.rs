//! The printer's texts in German.

use dotpanel_widgets::prelude::*;

pub(super) static GERMAN: Language = Language::new(&[
    ("Back", "Zurück"),
    ("Cancel", "Abbruch"),
    ("Files", "Dateien"),
    ("Heating", "Heizt auf"),
    ("Job stopped", "Abgebrochen"),
    ("Language", "Sprache"),
    ("Layer", "Schicht"),
    ("No", "Nein"),
    ("Nozzle", "Düse"),
    ("Paused", "Angehalten"),
    ("Print", "Start"),
    ("Print a file", "Datei drucken"),
    ("Print finished", "Druck ist fertig"),
    ("Print this file?", "Diese Datei drucken?"),
    ("Printer", "Drucker"),
    ("Printing", "Druckt"),
    ("Resume", "Weiter"),
    ("Saved", "Gespeichert"),
    ("Stop", "Stopp"),
    ("Stop the job?", "Druck abbrechen?"),
    ("Yes", "Ja"),
]);
