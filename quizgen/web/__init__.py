"""The site: practice, hand-in and LTI."""
