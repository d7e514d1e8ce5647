"""Practice tasks. They are made from the declarations by general rules, so no module here names a formula."""
