/** Answers as they are sent. */
@NullMarked
package org.fris.api.answer;

import org.jspecify.annotations.NullMarked;
