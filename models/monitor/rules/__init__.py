"""The rule engine. Its report format lies below the classifiers, in `analyse.rules`."""
