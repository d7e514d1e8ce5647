"""All that exists only for the site. What belongs to one page or tool lies in one folder."""
