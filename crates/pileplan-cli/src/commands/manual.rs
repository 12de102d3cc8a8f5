//! Completions and the man page, from the same definition as the help.

use std::io::Write;

use clap::Command;
use clap_mangen::Man as Page;

use crate::failure::Result;
use crate::output;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan completions bash > ~/.local/share/bash-completion/completions/pileplan
  pileplan completions fish > ~/.config/fish/completions/pileplan.fish")]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, mut cli: Command) -> Result {
        // The generator panics on a failed write, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut cli, "pileplan", &mut script);
        output::print(|out| out.write_all(&script))
    }
}

/// Print the man page
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan man | man -l -
  pileplan man > ~/.local/share/man/man1/pileplan.1")]
pub struct Man;

/// The text after the options gets the heading "EXTRA" unless told otherwise.
fn retitled(roff: &[u8]) -> String {
    String::from_utf8_lossy(roff).replace(".SH EXTRA", ".SH USE")
}

impl Man {
    #[expect(clippy::unused_self, reason = "every command is run alike")]
    pub fn run(self, cli: Command) -> Result {
        let mut cli = cli.disable_help_subcommand(true);
        cli.build();
        output::print(|out| {
            let page = Page::new(cli.clone());
            page.render_title(out)?;
            page.render_name_section(out)?;
            page.render_synopsis_section(out)?;
            let mut text = Vec::new();
            page.render_extra_section(&mut text)?;
            write!(out, "{}", retitled(&text))?;
            // One page holds every command, with its own headings a level down.
            for command in cli.get_subcommands() {
                let page = Page::new(command.clone());
                let mut text = Vec::new();
                page.render_synopsis_section(&mut text)?;
                page.render_description_section(&mut text)?;
                page.render_options_section(&mut text)?;
                page.render_extra_section(&mut text)?;
                let text = retitled(&text).replace("\n.SH ", "\n.SS ");
                write!(out, ".SH \"PILEPLAN {}\"\n{text}", command.get_name().to_uppercase())?;
            }
            Ok(())
        })
    }
}
