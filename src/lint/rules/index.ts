import type { Rule } from '../rule.js';
import { badOperand } from './bad-operand.js';
import { badOption } from './bad-option.js';
import { badSelector } from './bad-selector.js';
import { badVariantKey } from './bad-variant-key.js';
import { draftSyntax } from './draft-syntax.js';
import { droppedVariable } from './dropped-variable.js';
import { duplicateDeclaration } from './duplicate-declaration.js';
import { duplicateId } from './duplicate-id.js';
import { duplicateKey } from './duplicate-key.js';
import { duplicateOptionName } from './duplicate-option-name.js';
import { duplicateVariant } from './duplicate-variant.js';
import { emptyVariant } from './empty-variant.js';
import { extraMessage } from './extra-message.js';
import { fileSyntax } from './file-syntax.js';
import { functionMismatch } from './function-mismatch.js';
import { hardcodedPluralNumber } from './hardcoded-plural-number.js';
import { htmlMismatch } from './html-mismatch.js';
import { icu1Leftover } from './icu1-leftover.js';
import { leftoverTag } from './leftover-tag.js';
import { limitExceeded } from './limit-exceeded.js';
import { linkMismatch } from './link-mismatch.js';
import { localeMismatch } from './locale-mismatch.js';
import { markupMismatch } from './markup-mismatch.js';
import { missingFallbackVariant } from './missing-fallback-variant.js';
import { missingMessage } from './missing-message.js';
import { missingPluralCategory } from './missing-plural-category.js';
import { missingSelectorAnnotation } from './missing-selector-annotation.js';
import { namespacedFunction } from './namespaced-function.js';
import { nonStringValue } from './non-string-value.js';
import { pluralForms } from './plural-forms.js';
import { selectKeyMismatch } from './select-key-mismatch.js';
import { selectorFormatMismatch } from './selector-format-mismatch.js';
import { staleMessage } from './stale-message.js';
import { suspiciousCharacter } from './suspicious-character.js';
import { suspiciousName } from './suspicious-name.js';
import { syntaxError } from './syntax-error.js';
import { unbalancedBidi } from './unbalanced-bidi.js';
import { uncheckedCatalog } from './unchecked-catalog.js';
import { unknownFunction } from './unknown-function.js';
import { unknownOption } from './unknown-option.js';
import { unknownVariable } from './unknown-variable.js';
import { unpairedMarkup } from './unpaired-markup.js';
import { untranslatedCopy } from './untranslated-copy.js';
import { unusedDeclaration } from './unused-declaration.js';
import { unusedPluralCategory } from './unused-plural-category.js';
import { variantKeyMismatch } from './variant-key-mismatch.js';
import { whitespaceMismatch } from './whitespace-mismatch.js';

/**
 * In the order in which they run. Where two rules see the same fault the earlier one reports it,
 * so those that name a cause come before those that see an effect, and errors before warnings.
 */
export const RULES: readonly Rule[] = [
  fileSyntax,
  duplicateKey,
  limitExceeded,
  nonStringValue,
  duplicateId,
  pluralForms,
  localeMismatch,
  uncheckedCatalog,
  draftSyntax,
  icu1Leftover,
  syntaxError,
  missingFallbackVariant,
  variantKeyMismatch,
  missingSelectorAnnotation,
  duplicateDeclaration,
  duplicateOptionName,
  duplicateVariant,
  unknownFunction,
  badOperand,
  badOption,
  badSelector,
  badVariantKey,
  unknownVariable,
  unknownOption,
  namespacedFunction,
  selectorFormatMismatch,
  unusedDeclaration,
  unpairedMarkup,
  unbalancedBidi,
  suspiciousName,
  emptyVariant,
  missingPluralCategory,
  unusedPluralCategory,
  hardcodedPluralNumber,
  droppedVariable,
  functionMismatch,
  selectKeyMismatch,
  leftoverTag,
  markupMismatch,
  suspiciousCharacter,
  htmlMismatch,
  linkMismatch,
  whitespaceMismatch,
  untranslatedCopy,
  missingMessage,
  extraMessage,
  staleMessage,
];
