import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.QueryBuilder;

/** Lucene at its best: one merged segment, stop words dropped, no exact total, and no stored field read. One command a line. */
public final class LucenePeer {
    private static final Map<String, Float> WEIGHTS = Map.of("title", 3f, "description", 1f, "tags", 2f, "entities", 2.5f);
    private static final Analyzer ANALYZER = new EnglishAnalyzer();
    private static final long LEAST_VIEWS = 10_000;
    private static final int TOP = 50;

    public static void main(String[] arguments) throws IOException {
        MMapDirectory directory = new MMapDirectory(Path.of(arguments[0]));
        IndexSearcher searcher = null;
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = commands.readLine()) != null;) {
            String[] words = line.split("\t");
            if (words[0].equals("index")) {
                double rate = index(directory, Path.of(words[1]));
                searcher = new IndexSearcher(DirectoryReader.open(directory));
                System.out.println(rate);
                continue;
            }
            StringJoiner times = new StringJoiner(" ");
            for (int i = 1; i < words.length; i++) {
                long started = System.nanoTime();
                searcher.search(query(words[0], words[i]), TOP);
                times.add(Double.toString((System.nanoTime() - started) / 1e3));
            }
            System.out.println(times);
        }
    }

    private static double index(MMapDirectory directory, Path file) throws IOException {
        long started = System.nanoTime();
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(ANALYZER).setRAMBufferSizeMB(256));
                Stream<String> lines = Files.lines(file)) {
            lines.parallel().forEach(line -> add(writer, line.split("\t", -1)));
            writer.commit();
            double rate = writer.getDocStats().numDocs / ((System.nanoTime() - started) / 1e9);
            writer.forceMerge(1);
            return rate;
        }
    }

    private static void add(IndexWriter writer, String[] cells) {
        Document document = new Document();
        document.add(new StringField("id", cells[0], Field.Store.YES));
        String[] searched = {"title", "description", "tags", "entities"};
        for (int i = 0; i < searched.length; i++) {
            document.add(new TextField(searched[i], cells[i + 1], Field.Store.NO));
        }
        document.add(new StringField("verdict", cells[5], Field.Store.NO));
        document.add(new StringField("language", cells[6], Field.Store.NO));
        document.add(new LongPoint("views", Long.parseLong(cells[7])));
        document.add(new NumericDocValuesField("views", Long.parseLong(cells[7])));
        try {
            writer.addDocument(document);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    // One flat disjunction, which is what block-max WAND prunes best.
    private static Query query(String kind, String text) {
        QueryBuilder builder = new QueryBuilder(ANALYZER);
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        WEIGHTS.forEach((field, weight) -> {
            Query part = kind.equals("phrase") ? builder.createPhraseQuery(field, text) : builder.createBooleanQuery(field, text);
            if (part instanceof BooleanQuery words) {
                words.forEach(word -> any.add(new BoostQuery(word.getQuery(), weight), Occur.SHOULD));
            } else if (part != null) {
                any.add(new BoostQuery(part, weight), Occur.SHOULD);
            }
        });
        if (!kind.equals("filtered")) {
            return any.build();
        }
        Query views = new IndexOrDocValuesQuery(
                LongPoint.newRangeQuery("views", LEAST_VIEWS, Long.MAX_VALUE),
                NumericDocValuesField.newSlowRangeQuery("views", LEAST_VIEWS, Long.MAX_VALUE));
        return new BooleanQuery.Builder().add(any.build(), Occur.MUST).add(views, Occur.FILTER)
                .add(new TermQuery(new Term("verdict", "safe")), Occur.FILTER)
                .add(new TermQuery(new Term("language", "en")), Occur.FILTER).build();
    }
}
