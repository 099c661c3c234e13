#pragma once

#include <xapian.h>

#include "message.h"

namespace brandsafe {

// Reads a query tree in prefix order. Each node starts with its kind:
//   0 everything; 1 a term; 2 a value range (slot, least, most);
//   3 or, 4 and, 5 and-not, 6 filter: a count and that many nodes.
Xapian::Query decode_query(MessageReader& message, unsigned depth = 0);

}  // namespace brandsafe
