"""What can be written at the cursor, the likeliest first.

`phrase` parses the text around the cursor with a marker in place of the word, `places` says where that stands,
`wants` what is expected there, `names` and the other sources what could be meant, and `ranking` puts that in order.
The file's analysis is only read: all that is resolved here belongs to a file of its own.
"""
