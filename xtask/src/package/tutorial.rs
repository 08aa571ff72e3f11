//! The files and commands in the tutorial's code blocks.

use anyhow::{Context, Result, ensure};

/// What the tutorial has in place of the source of a Dotpanel crate.
pub(super) const SOURCE: &str = r#"git = "file:///path/to/dotpanel""#;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Tutorial<'a> {
    /// The paths and contents of the `rust` and `toml` blocks.
    pub(super) files: Vec<(&'a str, String)>,
    /// The same for the `text` blocks, which the commands must produce.
    pub(super) outputs: Vec<(&'a str, String)>,
    /// Cargo's arguments in each command that needs no window.
    pub(super) commands: Vec<Vec<&'a str>>,
}

impl<'a> Tutorial<'a> {
    /// A block's path stands alone in backquotes in the paragraph before it.
    pub(super) fn parse(page: &'a str) -> Result<Self> {
        let (mut tutorial, mut lines, mut before) = (Self::default(), page.lines(), "");
        while let Some(line) = lines.next() {
            if let Some(language) = line.strip_prefix("```") {
                let block = lines.by_ref().take_while(|line| *line != "```");
                if language == "sh" {
                    let headless = block.filter(|line| line.contains("--headless"));
                    tutorial.commands.extend(headless.map(arguments));
                } else {
                    let path = before.strip_prefix('`').and_then(|rest| rest.strip_suffix('`'));
                    let path = path.with_context(|| format!("no file name after \"{before}\""))?;
                    let file = (path, block.flat_map(|line| [line, "\n"]).collect());
                    let is_output = language == "text";
                    if is_output { &mut tutorial.outputs } else { &mut tutorial.files }.push(file);
                }
            }
            if !line.is_empty() {
                before = line;
            }
        }
        ensure!(!tutorial.commands.is_empty(), "no headless command");
        ensure!(!tutorial.outputs.is_empty(), "no expected output");
        Ok(tutorial)
    }
}

/// The words after the first; what stands in double quotes is one.
fn arguments(line: &str) -> Vec<&str> {
    let words = line.split('"').enumerate().flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    words.skip(1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_become_files_outputs_and_commands() {
        let page = "`a.rs`\n\n```rust\nfn a() {}\n```\n\n`out`\n\n```text\nhi\n```\n\n\
                    ```sh\ncargo run\ncargo run --headless \"ok up\"\n```\n";
        let expected = Tutorial {
            files: vec![("a.rs", "fn a() {}\n".into())],
            outputs: vec![("out", "hi\n".into())],
            commands: vec![vec!["run", "--headless", "ok up"]],
        };
        assert_eq!(Tutorial::parse(page).unwrap(), expected);
    }

    #[test]
    fn a_block_cannot_escape_the_build() {
        let error = Tutorial::parse("Like this:\n\n```rust\nfn a() {}\n```\n").unwrap_err();
        assert_eq!(error.to_string(), "no file name after \"Like this:\"");
    }
}
