// Indexes lines of "id, title, description, tags" as Xapian's manual would, and prints videos a second.
#include <xapian.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

int main(int argc, char** argv) try {
    if (argc != 3) {
        std::cerr << "usage: bare_xapian TABLE FOLDER\n";
        return 2;
    }
    const auto started = std::chrono::steady_clock::now();
    std::ifstream table(argv[1]);
    Xapian::WritableDatabase database(argv[2], Xapian::DB_CREATE);
    Xapian::TermGenerator words;
    for (std::string line, cell; std::getline(table, line);) {
        std::istringstream cells(line);
        Xapian::Document document;
        words.set_document(document);
        std::getline(cells, cell, '\t');
        document.set_data(cell);
        document.add_boolean_term("Q" + cell);
        for (const char* prefix : {"S", "XD", "K"}) {
            cell.clear();
            std::getline(cells, cell, '\t');
            words.index_text(cell, 1, prefix);
            words.increase_termpos();
        }
        database.add_document(document);
    }
    database.commit();
    std::cout << database.get_doccount() /
                     std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count()
              << '\n';
    return 0;
} catch (const Xapian::Error& error) {
    std::cerr << error.get_description() << '\n';
    return 1;
}
