/** From the bytes of a request to its records: encodings, compression, JSON and multipart. */
@NullMarked
package org.fris.api.body;

import org.jspecify.annotations.NullMarked;
