"""Rich text: plain text with `$LaTeX$` maths and a blank line between paragraphs."""
