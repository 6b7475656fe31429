"""Pictures of digraphs and code graphs."""
