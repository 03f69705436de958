/** The words that Texinfo adds to a manual, in the order of the rows below. */
const ENGLISH = 'Appendix|Function|Macro|Special Form|Variable|User Option|Instance Variable|Method|of|on|:'.split('|');

// biome-ignore format: one row for each language
const LANGUAGES: ReadonlyMap<string, string> = new Map(Object.entries({
  cs: 'Příloha|Funkce|Makro|Speciální forma|Proměnná|Uživatelská volba|Proměnná instance|Metoda|třídy|na třídě|:',
  de: 'Anhang|Funktion|Makro|Spezielle Form|Variable|Benutzeroption|Instanzvariable|Methode|von|in|:',
  es: 'Apéndice|Función|Macro|Forma especial|Variable|Opción del usuario|Variable de instancia|Método|de|en|:',
  fr: "Annexe|Fonction|Macro|Forme Spéciale|Variable|Option de l'utilisateur|Variable d'instance|Méthode|de|de| :",
  it: "Appendice|Funzione|Macro|Forma speciale|Variabile|Opzione utente|Variabile dell'istanza|Metodo|di|su|:",
  nl: 'Appendix|Functie|Macro|Speciale vorm|Variabele|Gebruikeroptie|Instantiatievariabele|Methode|van|over|:',
  pl: 'Załącznik|Funkcja|Makro|Postać specjalna|Zmienna|Opcja użytkownika|Przykład zmiennej|Metoda|klasy|dla klasy|:',
  pt: 'Apêndice|Função|Macro|Forma Especial|Variável|Opção de Usuário|Variável de instância|Método|da|na|:',
  uk: 'Додаток|Функція|Макрос|Спеціальна форма|Змінна|Вибір користувача|Змінна екземпляра|Метод|класу|щодо|:',
}));

/** The phrase in a language such as `de` or `pt_BR`, or else in English. */
export function translate(phrase: string, language: string | undefined): string {
  return LANGUAGES.get(language?.slice(0, 2) ?? '')?.split('|')[ENGLISH.indexOf(phrase)] ?? phrase;
}
