"""Every class of codes: from digraphs, by lengthening and by distance."""
