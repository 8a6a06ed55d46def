#show raw: set text(size: 7.5pt)
#show image: set align(center)
#show table: set text(size: 8.5pt)
